import type { Runner } from './codec';
import type { ModelPlan } from './model-plan';
import type { Values } from './values';
import type { Walk } from './walk';

/** What the service decorators need from declared fields. */
export interface FieldEngine {
  receive(plan: ModelPlan, data: Values, walk: Walk): unknown;
  /** Readies a copy for code that may change or spread it. */
  open(copy: Values): Values;
  /** Makes the declared models in an argument leave in their wire form. */
  seal(value: unknown, walk: Walk, codec?: Runner): unknown;
}

/** Set by the first declaration, so that an app without one does not ship the engine. */
export let fieldEngine: FieldEngine | undefined;

export function installFieldEngine(engine: FieldEngine): void {
  fieldEngine = engine;
}

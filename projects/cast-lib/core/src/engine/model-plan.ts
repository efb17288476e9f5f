import type { FieldSpec } from '../declare/field-options';
import type { InterceptorContract } from '../declare/intercept-model';
import type { ModelOptions } from '../declare/model-options';
import type { ModelClass, Runner } from './codec';
import type { Layout } from './fields/layout';

/** What the decorators have recorded about a class. */
export interface Declaration {
  readonly interceptor?: InterceptorContract<unknown>;
  readonly options: ModelOptions;
  /** Set for every class that has `@Field` or `@Model`. */
  readonly specs?: ReadonlyMap<string, FieldSpec>;
}

/** A class or a `t.object`, with what is worked out about it on first use. */
export interface ModelPlan extends Declaration {
  readonly type?: ModelClass;
  codec?: Runner;
  layout?: Layout;
  /** The keys of code (`true`), which data may not write, and of setters (`false`). */
  delicateKeys?: Map<string, boolean>;
  /** The harmless key last seen at each position, as comparing is quicker than looking up. */
  readonly plainKeys: string[];
}

/** Every plan is made here and has one shape, which keeps call sites monomorphic. */
export function newPlan(
  type: ModelClass | undefined,
  { interceptor, options = {}, specs }: Partial<Declaration>,
): ModelPlan {
  const unknownYet = undefined;
  return {
    type,
    interceptor,
    options,
    specs,
    codec: unknownYet,
    layout: unknownYet,
    delicateKeys: unknownYet,
    plainKeys: [],
  };
}

const plans = /* @__PURE__ */ new WeakMap<object, ModelPlan>();

function nearestPlan(type: object | null): ModelPlan | undefined {
  return type ? (plans.get(type) ?? nearestPlan(Object.getPrototypeOf(type))) : undefined;
}

/** Gives a class a plan of its own: what it had or inherited, with a change. */
export function declare(type: ModelClass, change?: Partial<Declaration>): ModelPlan {
  const plan = newPlan(type, { ...nearestPlan(type), ...change });
  plans.set(type, plan);
  return plan;
}

export function planOf(type: ModelClass): ModelPlan {
  return plans.get(type) ?? declare(type);
}

/** The plan of a value's class, if that is a model: decorated, or cast to before. */
export function planOfValue(value: object): ModelPlan | undefined {
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor as ModelClass;
  return type !== Object && nearestPlan(type) ? planOf(type) : undefined;
}

import type { InterceptorContract } from '../declare/intercept-model';
import { buildModel } from './build-model';
import { failType } from './fail';
import { fieldEngine } from './field-engine';
import type { ModelPlan } from './model-plan';
import type { CastOptions } from './options';
import { isObject, isRecord, Values } from './values';
import { FAILED, newWalk, Walk } from './walk';

export function receivingWalk(options: CastOptions): Walk {
  const walk = newWalk(options);
  walk.tolerant = !!options.onIssues;
  return walk;
}

export function isInstance({ type }: ModelPlan, value: unknown): boolean {
  // `instanceof` is slow where it meets many classes, and parsed JSON need not ask it.
  return !!type && isObject(value) && value.constructor !== Object && value instanceof type;
}

/** Runs one side of an interceptor. Returning nothing means the model as it was left. */
export function intercept(
  interceptor: InterceptorContract<unknown> | undefined,
  side: 'receive' | 'send',
  model: unknown,
): unknown {
  const result = interceptor?.[side]?.(model as Values);
  return result === undefined ? model : result;
}

/** Wire data to a model, through the general interceptors and then its own. */
export function receiveModel(plan: ModelPlan, data: unknown, walk: Walk): unknown {
  if (isInstance(plan, data)) return data;
  return isRecord(data) ? receiveRecord(plan, data, walk) : failType(walk, 'an object', data);
}

/** `receiveModel` for data that is known to be an object, and no instance yet. */
export function receiveRecord(
  plan: ModelPlan,
  data: Values,
  walk: Walk,
  children?: Values,
): unknown {
  const { general } = walk;
  walk.general = undefined;
  const built = decodeRecord(plan, data, walk, children);
  walk.general = general;
  if (built === FAILED) return FAILED;
  const model = general ? general(built) : built;
  return plan.interceptor ? intercept(plan.interceptor, 'receive', model) : model;
}

/** A wire object to a model, without its interceptor. */
export function decodeRecord(
  plan: ModelPlan,
  data: Values,
  walk: Walk,
  children?: Values,
): unknown {
  return plan.specs
    ? fieldEngine?.receive(plan, data, walk)
    : buildModel(plan, data, walk, children);
}

import { warnOfSkippedKey } from '../errors/diagnostics';
import { visitChildren } from './children';
import { failThrown } from './fail';
import { membersOf } from './members';
import type { ModelPlan } from './model-plan';
import { put, Values } from './values';
import { FAILED, isExcused, Walk } from './walk';

/** So many keys never make a dictionary of an object. */
const NARROW = 12;

export function construct(plan: ModelPlan, walk: Walk): Values | typeof FAILED {
  try {
    return plan.type ? new (plan.type as new () => Values)() : {};
  } catch (error) {
    return failThrown(walk, 'the constructor', error);
  }
}

/** Works out from the first instance, with its arrow methods and signals, what data may touch. */
export function inspect(plan: ModelPlan, fresh: object): Map<string, boolean> {
  const delicateKeys = (plan.delicateKeys = new Map<string, boolean>());
  for (const [key, { value, get, set }] of membersOf(fresh)) {
    if (get || set || typeof value === 'function') delicateKeys.set(key, !set);
  }
  return delicateKeys.set('__proto__', true);
}

/** Builds a model that has no declared fields. `children` replace the keys that a shape has cast. */
export function buildModel(plan: ModelPlan, data: Values, walk: Walk, children?: Values): unknown {
  const model = construct(plan, walk);
  if (model === FAILED) return FAILED;
  const delicateKeys = plan.delicateKeys ?? inspect(plan, model);
  const { plainKeys } = plan;
  try {
    // Unless the data names a setter or code, one native copy does it all.
    let width = 0;
    for (const key in data) {
      if (key === plainKeys[width++]) continue;
      if (delicateKeys.has(key)) return assignEach(plan, model, { ...data, ...children }, walk);
      plainKeys[width - 1] = key;
    }
    // The 3rd, 8th, 15th and so on: soon each usual order of keys has been seen.
    if (width > NARROW && Math.sqrt(++walk.wideModels + 1) % 1 === 0) layOut(model, data);
    return Object.assign(model, data, children);
  } catch (error) {
    return failThrown(walk, 'assigning', error);
  }
}

/**
 * V8 turns an object into a slow dictionary when many keys are assigned to it, unless it has seen
 * them defined in that order. Defining is slow too, so a sample of the wide models does it for all.
 */
function layOut(model: Values, data: Values): void {
  for (const key of Object.keys(data)) {
    if (key in model) continue;
    Reflect.defineProperty(model, key, { writable: true, enumerable: true, configurable: true });
  }
}

function assignEach(plan: ModelPlan, model: Values, data: Values, walk: Walk): unknown {
  const visit = (key: string): unknown => assignKey(plan, model, key, data[key], walk);
  return visitChildren(data, Object.keys(data), walk, visit) ? model : FAILED;
}

/** Assigns a key that the class does not declare, unless that would replace code. */
export function assignKey(
  plan: ModelPlan,
  model: object,
  key: string,
  value: unknown,
  walk: Walk,
): unknown {
  if (plan.delicateKeys?.get(key)) return warnOfSkippedKey(model, key);
  return setProperty(model, key, value, walk) === FAILED && !isExcused(walk) ? FAILED : model;
}

export function setProperty(model: object, key: string, value: unknown, walk: Walk): unknown {
  try {
    return put(model, key, value);
  } catch (error) {
    return failThrown(walk, 'the setter', error);
  }
}

import { warnOfSkippedKey } from '../errors/diagnostics';
import { visitChildren } from './children';
import { failThrown } from './fail';
import { membersOf } from './members';
import type { ModelPlan } from './model-plan';
import { put, Values } from './values';
import { FAILED, isExcused, Walk } from './walk';

export function construct(plan: ModelPlan, walk: Walk): Values | typeof FAILED {
  try {
    return plan.type ? new (plan.type as new () => Values)() : {};
  } catch (error) {
    return failThrown(walk, 'the constructor', error);
  }
}

/** Works out from the first instance, with its arrow methods and signals, what data may touch. */
export function inspect(plan: ModelPlan, fresh: object): string[] {
  const codeKeys = (plan.codeKeys = new Set(['__proto__', 'constructor']));
  const setterKeys: string[] = [];
  for (const [key, { value, get, set }] of membersOf(fresh)) {
    if (set) setterKeys.push(key);
    else if (get || typeof value === 'function') codeKeys.add(key);
  }
  return (plan.delicateKeys = [...new Set([...codeKeys, ...setterKeys])]);
}

/** Builds a model that has no declared fields. `children` replace the keys that a shape has cast. */
export function buildModel(plan: ModelPlan, data: Values, walk: Walk, children?: Values): unknown {
  const model = construct(plan, walk);
  if (model === FAILED) return FAILED;
  if (namesAny(data, plan.delicateKeys ?? inspect(plan, model))) {
    const values = { ...data, ...children };
    const visit = (key: string): unknown => assignKey(plan, model, key, values[key], walk);
    return visitChildren(data, Object.keys(values), walk, visit) ? model : FAILED;
  }
  try {
    return Object.assign(model, data, children);
  } catch (error) {
    return failThrown(walk, 'assigning', error);
  }
}

function namesAny(data: Values, keys: string[]): boolean {
  for (const key of keys) if (Object.hasOwn(data, key)) return true;
  return false;
}

/** Assigns a key that the class does not declare, unless that would replace code. */
export function assignKey(
  plan: ModelPlan,
  model: object,
  key: string,
  value: unknown,
  walk: Walk,
): unknown {
  if (plan.codeKeys?.has(key)) return warnOfSkippedKey(model, key);
  return setProperty(model, key, value, walk) === FAILED && !isExcused(walk) ? FAILED : model;
}

export function setProperty(model: object, key: string, value: unknown, walk: Walk): unknown {
  try {
    return put(model, key, value);
  } catch (error) {
    return failThrown(walk, 'the setter', error);
  }
}

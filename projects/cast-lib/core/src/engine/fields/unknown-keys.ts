import { assignKey } from '../build-model';
import { visitChildren } from '../children';
import { fail } from '../fail';
import type { ModelPlan } from '../model-plan';
import type { UnknownKeys } from '../options';
import { isPlain, put, Values } from '../values';
import { FAILED, isExcused, Walk } from '../walk';
import { KeyTree, layoutOf } from './layout';

export function unknownKeysOf(plan: ModelPlan, walk: Pick<Walk, 'options'>): UnknownKeys {
  return plan.options.unknownKeys ?? ((plan.specs?.size && walk.options.unknownKeys) || 'keep');
}

/** Keeps, drops or refuses the keys that no field takes. Gives whether all went well. */
export function receiveUnknownKeys(
  plan: ModelPlan,
  data: Values,
  model: Values,
  walk: Walk,
): boolean {
  const rule = unknownKeysOf(plan, walk);
  if (rule === 'strip') return true;
  const { receivedKeys, properties } = layoutOf(plan);

  const collect = (source: Values, known: KeyTree, target: Values): boolean =>
    visitChildren(source, Object.keys(source), walk, (key) => {
      const below = known.get(key);
      let value = source[key];
      if (below === true || walk.isTag?.(source, key)) return undefined;
      if (below) {
        const rest: Values = {};
        if (isPlain(value) && !collect(value, below, rest)) return FAILED;
        if (!Object.keys(rest).length) return undefined;
        value = rest;
      } else if (rule === 'reject') {
        fail(walk, 'unknown_key', 'is not a declared field; see `unknownKeys`');
        return isExcused(walk) || FAILED;
      }
      if (target !== model) return put(target, key, value);
      return properties.has(key) || assignKey(plan, model, key, value, walk);
    });

  return collect(data, receivedKeys, model);
}

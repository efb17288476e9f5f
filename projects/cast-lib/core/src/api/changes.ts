import type { ModelClass } from '../engine/codec';
import { codecOf } from '../engine/codec-of';
import { anyValue } from '../engine/fields/any-value';
import { outboundWalk } from '../engine/fields/send-model';
import type { CastOptions } from '../engine/options';
import { conclude, run, start } from '../engine/run';
import { isObject, isPlain, put, read, Values } from '../engine/values';
import { committedCopy } from './commit';

/**
 * The JSON Merge Patch (RFC 7396) from a model's committed wire form to today's; `{}` if none.
 *
 * @example
 * commit(user).firstName = 'Grace';
 * http.patch(url, changes(user)); // { first_name: 'Grace' }
 */
export function changes(model: object, options: CastOptions = {}): Record<string, unknown> {
  const { send } = isPlain(model) ? anyValue() : codecOf(model.constructor as ModelClass);
  // The committed state may be the invalid one that the user has just mended.
  const baseline = outboundWalk({ ...options, onIssues: undefined });
  baseline.tolerant = true;
  const before = conclude(start(send, committedCopy(model, 'changes'), baseline), baseline);
  return difference(before as Values, run(send, model, outboundWalk(options)) as Values);
}

function difference(before: Values, after: Values): Values {
  const patch: Values = {};
  for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
    const [old, now] = [read(before, key), read(after, key)];
    if (isPlain(old) && isPlain(now)) {
      const below = difference(old, now);
      if (Object.keys(below).length) put(patch, key, below);
    } else if (!isSame(old, now)) {
      put(patch, key, now ?? null);
    }
  }
  return patch;
}

function isSame(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return left === right || Object.is(left, right);
  const comparable = Array.isArray(left) ? Array.isArray(right) : isPlain(left) && isPlain(right);
  if (!comparable) return left === right;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => isSame(left[key], read(right, key)))
  );
}

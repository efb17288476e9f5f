import { mapItems, visitChildren } from '../children';
import { defineCodec, Runner } from '../codec';
import { planOfValue } from '../model-plan';
import { isObject, isRecord, put, Values } from '../values';
import { FAILED, Walk } from '../walk';
import { sendFields } from './send-fields';

/** The codec of a value that has no type. */
export function anyValue(): Runner {
  return defineCodec('unknown', {}, (direction) => (value, walk) => {
    if (walk.snapshot) return walk.snapshot(value, walk);
    return direction === 'send' ? sendAny(value, walk) : value;
  });
}

/** JSON-ready data for a value that has no type. A model in it is sent by its own fields. */
export function sendAny(value: unknown, walk: Walk): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value))
    return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
  const plan = planOfValue(value);
  if (plan?.specs) return sendFields(plan, value, walk);
  const { toJSON } = value;
  if (typeof toJSON === 'function') return toJSON.call(value);
  if (Array.isArray(value) || value instanceof Set) {
    return mapItems(value, walk, (item) => sendAny(item, walk) ?? null);
  }
  const source: Values = value instanceof Map ? Object.fromEntries(value) : value;
  if (!isRecord(source)) return value;
  const wire: Values = {};
  const visit = (key: string): unknown => {
    const child = sendAny(source[key], walk);
    return child === undefined || put(wire, key, child);
  };
  return visitChildren(value, Object.keys(source), walk, visit) ? wire : FAILED;
}

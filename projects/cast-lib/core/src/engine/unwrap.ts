import { fail } from './fail';
import { isObject, isPlain, read } from './values';
import type { Walk } from './walk';

/** Takes the data out of its envelope. */
export function unwrap(body: unknown, place: string | undefined, walk: Walk): unknown {
  if (!place || !isObject(body)) return body;
  // Many APIs wrap only some of their responses.
  if (!(Object.hasOwn(body, place) || place.includes('.')) || !isPlain(body)) return body;
  const path = place.split('.');
  let value: unknown = body;
  for (const key of path) {
    if (value === null) break;
    if (!isObject(value)) return fail(walk, 'required', 'is required by `unwrap`', { path });
    value = read(value, key);
  }
  return value;
}

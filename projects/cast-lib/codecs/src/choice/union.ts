import type { Codec, Infer, Type } from 'cast-lib/core';
import { alternatives } from './alternatives';

/**
 * The first of the types that fits. An exact fit beats a converted one.
 *
 * @example
 * t.union([t.int(), t.string()]) // "1" stays text
 */
export function union<const Types extends readonly Type[]>(
  types: Types,
): Codec<Infer<Types[number]>> {
  return alternatives('union', types, false);
}

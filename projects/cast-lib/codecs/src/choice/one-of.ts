import type { Codec, Infer, Type } from 'cast-lib/core';
import { alternatives } from './alternatives';

/** The only one of the types that fits; two equally good fits are an issue. */
export function oneOf<const Types extends readonly Type[]>(
  types: Types,
): Codec<Infer<Types[number]>> {
  return alternatives('oneOf', types, true);
}

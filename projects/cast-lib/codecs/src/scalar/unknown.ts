import type { Codec } from 'cast-lib/core';
import { anyValue } from '../engine';

/** Any value, received as it is. The field is still required. */
export function unknown(): Codec<unknown> {
  return anyValue();
}

import type { Codec } from 'cast-lib/core';
import { NumberOptions, numeric } from './numeric';

/**
 * A safe integer. Also takes one written as text. For larger ones use `t.bigint`.
 *
 * @example
 * t.int({ min: 1 })
 */
export function int(options: NumberOptions = {}): Codec<number> {
  return numeric('int', options, 'an integer', Number.isSafeInteger);
}

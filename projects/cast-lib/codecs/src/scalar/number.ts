import type { Codec } from 'cast-lib/core';
import { NumberOptions, numeric } from './numeric';

/**
 * A finite number. Also takes decimal text, unless that has more digits than a number holds.
 *
 * @example
 * t.number({ min: 0, max: 1, clamp: true })
 */
export function number(options: NumberOptions = {}): Codec<number> {
  return numeric('number', options, 'a number', Number.isFinite);
}

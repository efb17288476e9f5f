import { fail } from './fail';
import type { FAILED, Walk } from './walk';

/** Reading digits takes quadratic time. */
const MAX_DIGITS = 1000;

/** The integer that signed digits stand for. */
export function readDigits(digits: string, walk: Walk): bigint | typeof FAILED {
  return digits.replace(/^[+-]/, '').length > MAX_DIGITS
    ? fail(walk, 'limit', `has more than ${MAX_DIGITS} digits`, { params: { max: MAX_DIGITS } })
    : BigInt(digits);
}

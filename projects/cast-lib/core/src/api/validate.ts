import type { Type } from '../engine/codec';
import { codecOf } from '../engine/codec-of';
import { admittingWalk } from '../engine/fields/admit-model';
import type { CastOptions } from '../engine/options';
import { start } from '../engine/run';
import type { Issue } from '../errors/issue';

/**
 * The issues of a value in memory, with property names in their paths; none if it is valid. A
 * missing field is one, unless the field is not sent.
 *
 * @example
 * const canSave = validate(User, user).length === 0;
 */
export function validate(type: Type, value: unknown, options: CastOptions = {}): Issue[] {
  const walk = admittingWalk(options);
  start(codecOf(type).admit, value, walk);
  return walk.issues;
}

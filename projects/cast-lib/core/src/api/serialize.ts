import type { Type } from '../engine/codec';
import { codecOf } from '../engine/codec-of';
import { outboundWalk } from '../engine/fields/send-model';
import { startDeferrable } from '../engine/journal';
import type { CastOptions } from '../engine/options';
import { conclude, run } from '../engine/run';

/**
 * Turns a model into JSON-ready data, through its `send` interceptor on a copy, or throws a
 * `CastError`. The value may also be a row: any object with the class's property names.
 *
 * @example
 * const body = serialize(User, user, { groups: ['create'] });
 */
export function serialize(type: Type, value: unknown, options: CastOptions = {}): unknown {
  return run(codecOf(type).send, value, outboundWalk(options));
}

/** Like `serialize`, and also awaits checks, and fields whose value is a Promise. */
export async function serializeAsync(
  type: Type,
  value: unknown,
  options: CastOptions = {},
): Promise<unknown> {
  const walk = outboundWalk(options);
  return startDeferrable(codecOf(type).send, value, walk, (result) => conclude(result, walk));
}

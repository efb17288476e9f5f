import { serialize, tryCast } from 'cast-lib/core';
import { orUndefined, Runner } from './engine';
import type { JsonSchemaOptions } from './json-schema';

/** The wire form of a default, if it is the same each time that it is made. */
export function wireDefault(
  codec: Runner,
  make: () => unknown,
  options: JsonSchemaOptions,
): unknown {
  const [first, second] = [make, make].map((maker) =>
    orUndefined(() => {
      const value = maker();
      // Two readings of the clock may well be equal, and still be no constant.
      const isNow = value instanceof Date && Math.abs(+value - Date.now()) < 1000;
      return value === undefined || isNow ? undefined : serialize(codec, value, options);
    }),
  );
  // Its names and rules are those of sending, which receiving may not share.
  const fits = options.side === 'send' || orUndefined(() => tryCast(codec, first, options).ok);
  return fits && JSON.stringify(first) === JSON.stringify(second) ? first : undefined;
}

export function makerOf(substitute: unknown): () => unknown {
  return typeof substitute === 'function'
    ? (substitute as () => unknown)
    : (): unknown => substitute;
}

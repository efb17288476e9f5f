import * as t from 'cast-lib/codecs';
import { cast } from 'cast-lib/core';

/** Casts that would get over an ordinary issue of the given type. */
export const hiders: Record<string, (type: t.Type, data: unknown) => unknown> = {
  union: (type, data) => cast(t.union([type, t.unknown()]), data),
  oneOf: (type, data) => cast(t.oneOf([t.unknown(), type]), data),
  fallback: (type, data) => cast(t.fallback(type, null), data),
  dropInvalid: (type, data) => cast(t.array(type, { dropInvalid: true }), [data]),
  onIssues: (type, data) => cast(t.object({ data: type }), { data }, { onIssues: () => undefined }),
  'onIssues, after a hundred other issues': (type, data) =>
    cast(
      t.tuple([t.array(t.object({ id: t.int() })), t.object({ data: type })]),
      [Array.from({ length: 150 }, () => ({})), { data }],
      { onIssues: () => undefined },
    ),
};

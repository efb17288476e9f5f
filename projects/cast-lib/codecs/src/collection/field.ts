import type { FieldOptions, FieldSpec, Infer, Type } from 'cast-lib/core';

/**
 * A field of `t.object` that has options.
 *
 * @example
 * t.object({ login: t.field(t.string(), { path: 'owner.login' }) })
 */
export function field<S extends Type>(type: S, options: FieldOptions = {}): FieldSpec<Infer<S>> {
  return { type: type as Type<Infer<S>>, fieldOptions: options };
}

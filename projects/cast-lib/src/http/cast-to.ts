import type { CastOptions, Infer, Type } from 'cast-lib/core';
import { map, OperatorFunction } from 'rxjs';
import { parserOf } from './parser-of';

/**
 * An RxJS operator that casts each value, as `parserOf` does.
 *
 * @example
 * http.get('/api/me').pipe(castTo(User))
 */
export function castTo<S extends Type>(
  type: S,
  options?: CastOptions<Infer<S>>,
): OperatorFunction<unknown, Infer<S>> {
  return map(parserOf(type, options));
}

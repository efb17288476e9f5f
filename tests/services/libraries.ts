import '@angular/compiler';
import * as castLib from 'cast-lib';
import * as castResponse from 'cast-response';

/** Typed as cast-response, so that all code written against it shows that cast-lib's types fit. */
export type Library = Pick<
  typeof castResponse,
  | 'CastResponse'
  | 'CastResponseContainer'
  | 'HasInterception'
  | 'InterceptionContainer'
  | 'InterceptModel'
  | 'InterceptParam'
  | 'provideInterceptors'
>;

export const ours: Library = castLib;
export const oracle: Library = castResponse;

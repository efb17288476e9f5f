import { HttpResponse, HttpResponseBase } from '@angular/common/http';
import { isObject, Values } from '../engine';

/** Casts a body, also inside an `HttpResponse`, and lets other HTTP events pass. */
export function mapBody(value: unknown, cast: (body: unknown) => unknown): unknown {
  // Every event has a numeric `type`, and most bodies have none.
  if (!isObject(value) || typeof value['type'] !== 'number') return cast(value);
  // `clone` would take an `undefined` body for "keep the old one".
  if (value instanceof HttpResponse) return value.clone({ body: cast(value.body) ?? null });
  return value instanceof HttpResponseBase || isPlainEvent(value) ? value : cast(value);
}

/** Sent and progress events are plain objects, and data has a `type` too: only the keys tell. */
function isPlainEvent(value: Values): boolean {
  return /^(0type|1loaded,(total,)?type|3loaded,(partialText,)?(total,)?type)$/.test(
    value['type'] + Object.keys(value).sort().join(),
  );
}

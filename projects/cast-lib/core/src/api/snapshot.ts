import type { Infer, Type } from '../engine/codec';
import { codecOf } from '../engine/codec-of';
import { outboundWalk } from '../engine/fields/send-model';
import { run } from '../engine/run';
import { restoreLoose, storeLoose } from '../engine/snapshot/loose-values';
import { restoreModel } from '../engine/snapshot/restore-model';
import { storeModel } from '../engine/snapshot/store-model';
import { newWalk } from '../engine/walk';

/**
 * A JSON-safe snapshot for stores, `localStorage` and workers: every property under its own name,
 * encoded by its codec. No interceptor, rule or check runs.
 *
 * @example
 * localStorage.setItem('draft', JSON.stringify(dehydrate(User, user)));
 */
export function dehydrate(type: Type, value: unknown): unknown {
  // Strict, so that a value that does not fit its codec is kept as it is and not converted.
  const walk = outboundWalk({ strict: true }, storeModel);
  walk.unchecked = true;
  walk.snapshot = storeLoose;
  return run(codecOf(type).send, value, walk);
}

/**
 * The value that `dehydrate` made a snapshot of. Throws a `CastError` if the data is not one.
 *
 * @example
 * const user = hydrate(User, JSON.parse(stored));
 */
export function hydrate<S extends Type>(type: S, data: unknown): Infer<S> {
  const walk = newWalk({}, restoreModel);
  walk.unchecked = true;
  walk.snapshot = restoreLoose;
  return run(codecOf(type).receive, data, walk) as Infer<S>;
}

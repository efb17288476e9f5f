import { ModelMerger } from '../engine/merge/model-merger';
import type { CastOptions } from '../engine/options';
import { afterEnvelope } from '../engine/receive-root';
import { run } from '../engine/run';

/**
 * Applies wire data to a model as a merge patch, and returns the model. Nested models are merged,
 * lists are replaced, and `null` clears an optional field. On an issue nothing changes. No
 * interceptor runs.
 *
 * @example
 * assign(user, { first_name: 'Grace', address: { city: 'Arlington' } });
 */
export function assign<T extends object>(model: T, data: unknown, options: CastOptions<T> = {}): T {
  if (Object.isFrozen(model))
    throw new TypeError('assign cannot change a frozen model: use clone.');
  const merger = new ModelMerger(options);
  try {
    const step = afterEnvelope((patch) => merger.mergeInto(model, patch), options);
    run(step, data, merger.walk);
  } catch (error) {
    merger.undo();
    throw error;
  }
  return model;
}

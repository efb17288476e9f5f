import { isPromise } from './values';
import { FAILED, Step, Walk } from './walk';

/** Runs a step that holds user code, which must not run again when a value is walked again. */
export function once(step: Step, value: unknown, walk: Walk, key: unknown = step): unknown {
  return walk.journal ? walk.journal(step, value, key) : step(value, walk);
}

/** One step after another. */
export function chain(first: Step, second: Step): Step {
  return (value, walk) => {
    const between = once(first, value, walk);
    return between === FAILED ? FAILED : once(second, between, walk);
  };
}

/** Goes on with what user code gave, which may be a Promise. Call it inside `once`. */
export function settle(result: unknown, walk: Walk, resume: Step): unknown {
  if (!isPromise(result)) return resume(result, walk);
  if (walk.defer) return walk.defer(result, resume);
  // Nobody will await it, so its rejection must not crash the process.
  result.then(undefined, () => undefined);
  throw new TypeError('Got a Promise: use castAsync or serializeAsync.');
}

export const unchanged: Step = (value) => value;

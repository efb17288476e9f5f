import { deepCopy } from '../engine/copy';
import { run } from '../engine/run';
import { restore, stateOf } from '../engine/state';
import { isRecord, Values } from '../engine/values';
import { newWalk } from '../engine/walk';
import { clone } from './clone';

const commits = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Remembers a model's state for `reset` and `changes`, and returns the model. Nothing is stored on
 * it.
 *
 * @example
 * const draft = commit(clone(user));
 */
export function commit<T extends object>(model: T): T {
  if (!isRecord(model)) {
    throw new TypeError('commit takes a model or a plain object. Wrap a list: commit({ items }).');
  }
  commits.set(model, clone(model));
  return model;
}

/** Puts a model back into the state of its last `commit`, and returns it. */
export function reset<T extends object>(model: T): T {
  const committed = committedCopy(model, 'reset');
  if (Object.isFrozen(model)) throw new TypeError('reset cannot change a frozen model.');
  // Links back to the committed copy must lead to the model itself.
  const copies = new Map<unknown, unknown>([[committed, model]]);
  const state = run(
    (source, walk) => deepCopy(source, walk, copies),
    stateOf(committed as Values),
    newWalk({}),
  );
  restore(model as Values, state as Values);
  return model;
}

/** Lets a model that is an edited copy of `base` be compared with, and reset to, where it began. */
export function commitAs(model: object, base: object): void {
  commits.set(model, commits.get(base) ?? clone(base));
}

export function committedCopy(model: object, caller: string): object {
  const committed = commits.get(model);
  if (!committed)
    throw new TypeError(`${caller} needs a state to go by: call commit(model) first.`);
  return committed;
}

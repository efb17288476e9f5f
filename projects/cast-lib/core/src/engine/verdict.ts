import { fail } from './fail';
import { settle } from './sequence';
import { FAILED, Step, Walk } from './walk';

/** One objection of a check. `path` leads from the checked value: a key, or a list of keys. */
export type Objection =
  false | string | { path?: string | readonly (string | number)[]; message: string };

/** What `refine` and `check` give: `undefined` or `true` for valid, else what is wrong. */
export type Verdict = undefined | true | Objection | readonly (undefined | true | Objection)[];

/** A check of one value. Only `castAsync`, `serializeAsync` and `schemaOf` await a Promise. */
export type Check<T> = {
  // A method's parameters are compared both ways, so a callback may name its own context type.
  check(value: T, context: unknown): Verdict | void | PromiseLike<Verdict | void>;
}['check'];

/** Passes on a value that the check accepts. */
export function checkStep(check: Check<unknown>): Step {
  return (value, walk) =>
    walk.unchecked
      ? value
      : settle(check(value, walk.options.context), walk, (verdict) =>
          accepts(verdict as Verdict, walk) ? value : FAILED,
        );
}

function accepts(verdict: Verdict, walk: Walk): boolean {
  const objections = [verdict].flat().filter((part) => part != null && part !== true);
  for (const objection of objections) {
    const { path = [], message } =
      typeof objection === 'object' ? objection : { message: objection };
    fail(walk, 'custom', message || 'is not valid', { path: [path].flat() });
  }
  return !objections.length;
}

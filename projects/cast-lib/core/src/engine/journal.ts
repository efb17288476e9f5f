import type { Issue } from '../errors/issue';
import { raise } from './attempt';
import { originOf } from './children';
import { receiveModel } from './receive-model';
import { start } from './run';
import { once } from './sequence';
import { FAILED, Step, Walk } from './walk';

interface Outcome {
  value: unknown;
  issues: Issue[];
  conversions: number;
}

/** One call of a step that holds user code. */
class Entry {
  outcome?: Outcome;
  /** Takes the step's place once the Promise that it waited for has settled. */
  resume?: () => unknown;
  /** The last pass that used this entry. */
  private pass = 0;
  private readonly calls = new Map<unknown, Map<unknown, { entries: Entry[]; next: number }>>();

  /** The entry of a call made inside this one. Equal calls take their entries in turn. */
  childFor(key: unknown, value: unknown, pass: number): Entry {
    const byValue = this.calls.get(key) ?? new Map<unknown, { entries: Entry[]; next: number }>();
    const equalCalls = byValue.get(value) ?? { entries: [], next: 0 };
    this.calls.set(key, byValue.set(value, equalCalls));
    if (equalCalls.entries[0]?.pass !== pass) equalCalls.next = 0;
    const entry = (equalCalls.entries[equalCalls.next++] ??= new Entry());
    entry.pass = pass;
    return entry;
  }
}

/**
 * Runs a walk whose checks may give Promises, and is synchronous when none does.
 *
 * The engine has no asynchronous twin. A step that meets a Promise fails for now; when all have
 * settled, the value is walked again, and finished steps repeat their results from a journal.
 */
export function startDeferrable<Result>(
  step: Step,
  value: unknown,
  walk: Walk,
  finish: (result: unknown) => Result,
): Result | Promise<Result> {
  let current = new Entry();
  let pass = 0;
  const promises: PromiseLike<unknown>[] = [];

  const record = (entry: Entry, call: () => unknown): Outcome => {
    const { issues, waiting, conversions } = walk;
    const parent = current;
    const found: Issue[] = (walk.issues = []);
    walk.waiting = walk.conversions = 0;
    current = entry;
    const outcome = { value: call(), issues: found, conversions: walk.conversions };
    if (!walk.waiting) entry.outcome = outcome;
    current = parent;
    Object.assign(walk, { issues, conversions, waiting: waiting + walk.waiting });
    return outcome;
  };

  const visit = walk.visitModel ?? receiveModel;
  walk.visitModel = (plan, model): unknown =>
    once(() => visit(plan, model, walk), model, walk, plan);
  walk.origins ??= new Map();
  walk.journal = (child, input, key): unknown => {
    const entry = current.childFor(key, originOf(input, walk), pass);
    const outcome =
      entry.outcome ?? record(entry, entry.resume ?? ((): unknown => child(input, walk)));
    raise(outcome.issues, walk);
    walk.conversions += outcome.conversions;
    return outcome.value;
  };
  walk.defer = (promise, resume): typeof FAILED => {
    const entry = current;
    const settled = promise.then((answer) => (entry.resume = (): unknown => resume(answer, walk)));
    // Handled here too, for a pass that halts or throws and so never awaits it.
    settled.then(undefined, () => undefined);
    promises.push(settled);
    walk.waiting++;
    return FAILED;
  };

  const nextPass = (): Result | Promise<Result> => {
    pass++;
    walk.issues = [];
    walk.waiting = 0;
    const result = start(step, value, walk);
    return promises.length && !walk.halted
      ? Promise.all(promises.splice(0)).then(nextPass)
      : finish(result);
  };
  return nextPass();
}

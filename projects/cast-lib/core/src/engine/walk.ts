import type { Issue } from '../errors/issue';
import type { Runner } from './codec';
import type { ModelPlan } from './model-plan';
import type { CastOptions } from './options';

/** What a step returns in place of a value. Its issues are on the walk. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol();

export const BLANKS: readonly unknown[] = [null, ''];

/** Turns one value into another, or into `FAILED`. */
export type Step = (value: unknown, walk: Walk) => unknown;

export type ModelVisitor = (plan: ModelPlan, value: unknown, walk: Walk) => unknown;

/** The state of one cast, send or copy. */
export interface Walk {
  readonly options: CastOptions;
  /** What happens at each model; without one, it is received. */
  visitModel?: ModelVisitor;
  issues: Issue[];
  depth: number;
  /** Counts conversions, so that a union can tell an exact fit from a converted one. */
  conversions: number;
  /** Counts the Promises that the current result waits for. */
  waiting: number;
  /** Counts the fields that were left out for an issue. */
  excuses: number;
  /** Counts the models with many keys, of which `buildModel` takes a sample. */
  wideModels: number;
  /** A limit or a cycle was met, which nothing may hide. */
  halted: boolean;
  strict: boolean;
  partial: boolean;
  /** A field with an issue is left out instead of failing its model. */
  tolerant: boolean;
  /** The values that stand for "nothing" where their type refuses them. */
  blanks: readonly unknown[];
  /** Bounds, patterns and callbacks that judge or tidy a value are skipped. */
  unchecked: boolean;
  /** A model has been given its `toJSON`. */
  sealed: boolean;
  /** Runs the general interceptors; unset below the top-level models. */
  general?: (model: unknown) => unknown;
  /** The objects above the current one, where cycles are looked for. */
  ancestors?: unknown[];
  /** The original of each copy that this walk has made. */
  origins?: Map<unknown, unknown>;
  /** What each of a shape's functions has returned. */
  shapeTypes?: Map<unknown, Runner>;
  /** Runs a step, or repeats its earlier result when the value is walked again. */
  journal?: (step: Step, value: unknown, key: unknown) => unknown;
  /** Puts the current step off until a Promise has settled; set by the async functions. */
  defer?: (promise: PromiseLike<unknown>, resume: Step) => typeof FAILED;
  /** Stores or restores a value that has no codec; set for snapshots. */
  snapshot?: Step;
  /** Whether a variant has picked by this key of this data. */
  isTag?: (data: unknown, key: string) => boolean;
}

/**
 * A literal with every key, not a class: engines forget a class's layout when its last instance is
 * collected, and with it all the optimised code that has seen a walk.
 */
export function newWalk(options: CastOptions, visitModel?: ModelVisitor): Walk {
  return {
    options,
    visitModel,
    issues: [],
    depth: 0,
    conversions: 0,
    waiting: 0,
    excuses: 0,
    wideModels: 0,
    halted: false,
    strict: !!options.strict,
    partial: !!options.partial,
    tolerant: false,
    blanks: BLANKS,
    unchecked: false,
    sealed: false,
    general: undefined,
    ancestors: undefined,
    origins: undefined,
    shapeTypes: undefined,
    journal: undefined,
    defer: undefined,
    snapshot: undefined,
    isTag: undefined,
  };
}

/** Runs a step with one setting of the walk changed. */
export function runWith<Key extends keyof Walk>(
  key: Key,
  setting: Walk[Key],
  step: Step,
  value: unknown,
  walk: Walk,
): unknown {
  const before = walk[key];
  walk[key] = setting;
  const result = step(value, walk);
  walk[key] = before;
  return result;
}

/** Asks leave to convert a value, and notes that it was. */
export function converts(walk: Walk): boolean {
  return !walk.strict && ++walk.conversions > 0;
}

/** Whether a failure is a plain refusal, which a default or another alternative may replace. */
export function isRecoverable(walk: Walk): boolean {
  return !walk.halted && !walk.waiting;
}

/** Whether a failed field is left out, as `onIssues` asks; notes that it was. */
export function isExcused(walk: Walk): boolean {
  return walk.tolerant && isRecoverable(walk) && ++walk.excuses > 0;
}

/** Takes back the issues since `mark` if the refused value is a way of writing "nothing". */
export function forgiveBlank(value: unknown, mark: number, walk: Walk): boolean {
  const forgiven =
    walk.blanks.includes(value) && !walk.partial && isRecoverable(walk) && converts(walk);
  if (forgiven) walk.issues.length = mark;
  return forgiven;
}

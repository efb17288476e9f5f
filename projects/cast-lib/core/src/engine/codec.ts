import type { ModelPlan } from './model-plan';
import type { Step, Walk } from './walk';

/** A class whose instances are `T`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as cast-response declares it
export type ClassConstructor<T> = new (...args: any[]) => T;

/** A class that may be abstract. */
export type ModelClass<T = unknown> = abstract new (...args: never[]) => T;

/**
 * Receives and sends one kind of value. Make one with the functions of `cast-lib/codecs`; write
 * your own with `t.transform`.
 */
export interface Codec<T = unknown> {
  /** The name of the function that made it, or `'model'`. */
  readonly kind: string;
  /** What that function was given. */
  readonly options: object;
  /** Carries `T` for the compiler; never set. */
  readonly '~value'?: { value: T };
}

/** A codec, a class, or an arrow function that returns either. */
export type Type<T = unknown> = Codec<T> | ModelClass<T> | (() => Codec<T> | ModelClass<T>);

/**
 * The model value of a type.
 *
 * @example
 * const point = t.object({ x: t.number(), y: t.number() });
 * type Point = t.Infer<typeof point>;
 */
export type Infer<S> =
  S extends ModelClass<infer T>
    ? T
    : S extends Codec<infer T>
      ? T
      : S extends () => infer Returned
        ? Infer<Returned>
        : never;

/** Wire to model, model to wire, and loose property values to a checked model. */
export type Direction = 'receive' | 'send' | 'admit';

/** Applies part of a merge patch to a value of the given codec, and returns the new value. */
export type Patcher = (codec: Runner, current: unknown, patch: unknown) => unknown;

/** What the engine may ask of a codec, so that it never has to know kinds. */
export interface Traits {
  /** The codec that a modifier wraps. */
  readonly inner?: () => Runner;
  /** The model value is not that of `inner`. */
  readonly converts?: boolean;
  /** The codecs that a choice picks from. */
  readonly members?: () => Runner[];
  /** Takes a whole array, where a response would be cast item by item. */
  readonly list?: boolean;
  /** Has an answer for a missing value. */
  readonly optional?: boolean;
  readonly model?: ModelPlan;
  /** A modifier's own check of a received value, for `assign` to run after merging. */
  readonly verify?: Step;
  /** Merges a patch into the current value; `undefined` leaves that to the wire forms. */
  readonly patch?: (current: object, patch: object, walk: Walk, patchChild: Patcher) => unknown;
}

/** A codec as the library sees it. Users see only `Codec`, so that this is free to change. */
export interface Runner<T = unknown> extends Codec<T>, Readonly<Record<Direction, Step>> {
  readonly traits: Traits;
}

/** Every codec is made here and has one shape, which keeps call sites monomorphic. */
export function defineCodec<T>(
  kind: string,
  options: object,
  stepFor: (direction: Direction) => Step,
  traits: Traits = {},
): Runner<T> {
  return {
    kind,
    options,
    traits,
    receive: stepFor('receive'),
    send: stepFor('send'),
    admit: stepFor('admit'),
  };
}

/** Whether a codec has a trait, itself or inside its modifiers. */
export function hasTrait({ traits }: Runner, trait: 'list' | 'optional'): boolean {
  return traits[trait] ?? (!!traits.inner && hasTrait(traits.inner(), trait));
}

/** The model whose instances a codec gives, itself or inside its modifiers. */
export function modelOf({ traits }: Runner): ModelPlan | undefined {
  return traits.inner && !traits.converts ? modelOf(traits.inner()) : traits.model;
}

import type { Type } from 'cast-lib/core';
import fc from 'fast-check';

export type Kind = 'text' | 'number' | 'boolean' | 'list' | 'object' | 'date' | 'mixed';

/** A generated type, with the values that are valid for it. */
export interface Declaration {
  /** Reads like the source that would declare it. */
  label: string;
  type: Type;
  models: fc.Arbitrary<unknown>;
  /** What its values are on the wire and in memory, so that a union can avoid overlaps. */
  kinds: readonly [wire: Kind, model: Kind];
}

export function declaration(
  label: string,
  type: Type,
  models: fc.Arbitrary<unknown>,
  wire: Kind,
  model: Kind = wire,
): Declaration {
  const printable = { [fc.toStringMethod]: (): string => label };
  return { ...printable, label, type, models, kinds: [wire, model] };
}

/** A new copy of one valid value, always the same: for defaults. */
export function exampleOf({ models }: Declaration): unknown {
  return fc.sample(models, { seed: 1, numRuns: 1 })[0];
}

export function labelsOf(members: readonly Declaration[]): string {
  return members.map(({ label }) => label).join(', ');
}

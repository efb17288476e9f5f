import * as t from 'cast-lib/codecs';
import type { FieldOptions } from 'cast-lib/core';
import fc from 'fast-check';
import { Declaration, exampleOf } from './declaration';

export type Values = Record<string, unknown>;

/** A generated field. Its wire keys derive from its property, so two fields never share one. */
export interface GeneratedField {
  property: string;
  label: string;
  type: t.Type;
  options: FieldOptions;
  /** `undefined` stands for a field that is left out. */
  models: fc.Arbitrary<unknown>;
  /** The property's initializer, in a class. */
  initial?: () => unknown;
}

type Presence = (
  given: Declaration,
) => Pick<GeneratedField, 'label' | 'type' | 'models' | 'initial'>;

const presences: Presence[] = [
  (given) => given,
  (given) => ({ ...given, label: `${given.label} = …`, initial: () => exampleOf(given) }),
  ({ label, type, models }) => ({
    label: `optional(${label})`,
    type: t.optional(type),
    models: fc.option(models, { nil: undefined, freq: 3 }),
  }),
  (given) => ({
    label: `optional(${given.label}, …)`,
    type: t.optional(given.type, () => exampleOf(given)),
    models: given.models,
  }),
];

const optionsFor: ((property: string) => FieldOptions)[] = [
  () => ({}),
  (property) => ({ name: `${property}.renamed` }),
  (property) => ({ path: `nested.${property}` }),
  (property) => ({ aliases: [`old_${property}`] }),
  () => ({ strict: true }),
  () => ({ message: 'is wrong' }),
];

export function fieldListsOf(inner: fc.Arbitrary<Declaration>): fc.Arbitrary<GeneratedField[]> {
  const field = fc
    .tuple(
      fc.constantFrom('id', 'firstName', 'htmlURL', 'line1Text', 'value', 'length'),
      inner,
      fc.constantFrom(...presences),
      fc.constantFrom(...optionsFor),
    )
    .map(([property, given, presence, makeOptions]): GeneratedField => {
      const { label, type, models, initial } = presence(given);
      const options = makeOptions(property);
      const shown = `${property} ${JSON.stringify(options)}: ${label}`;
      return { property, label: shown, type, options, models, initial };
    });
  return fc.uniqueArray(field, {
    minLength: 1,
    maxLength: 4,
    selector: ({ property }) => property,
  });
}

export function valuesOf(fields: GeneratedField[]): fc.Arbitrary<Values> {
  const entries = fields.map(({ property, models }) => fc.tuple(fc.constant(property), models));
  return fc
    .tuple(...entries)
    .map((pairs) => Object.fromEntries(pairs.filter(([, value]) => value !== undefined)));
}

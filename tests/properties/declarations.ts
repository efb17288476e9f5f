import * as t from 'cast-lib/codecs';
import fc from 'fast-check';
import { collectionsOf } from './collections';
import { Declaration, declaration } from './declaration';
import { jsonValues } from './json';
import { classesOf, objectsOf, treeOf, variantsOf } from './models';
import { modifiersOf, unionsOf } from './modifiers';
import { scalars } from './scalars';

export type { Declaration };

const leaves = fc.constantFrom(
  ...scalars,
  declaration('unknown()', t.unknown(), jsonValues, 'mixed'),
);

function nested(depth: number): fc.Arbitrary<Declaration> {
  if (!depth) return leaves;
  const inner = nested(depth - 1);
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 5, arbitrary: leaves },
    { weight: 4, arbitrary: collectionsOf(inner) },
    { weight: 3, arbitrary: modifiersOf(inner) },
    { weight: 2, arbitrary: classesOf(inner) },
    unionsOf(inner),
    objectsOf(inner),
    variantsOf(inner),
    inner.map(treeOf),
  );
}

/** Types made of every codec, nested up to three deep, each with its valid model values. */
export const declarations = nested(3);

/** Those that are a class at the top. */
export const classDeclarations = classesOf(nested(2));

/** A declaration with two of its values. */
export function withModels(
  source: fc.Arbitrary<Declaration>,
): fc.Arbitrary<[Declaration, unknown, unknown]> {
  return source.chain((given) => fc.tuple(fc.constant(given), given.models, given.models));
}

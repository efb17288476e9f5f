import * as t from 'cast-lib/codecs';
import { cast, castAsync, dehydrate, hydrate, serialize, tryCast, validate } from 'cast-lib/core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codesOf } from './codes-of';

const LEVELS = 30;

interface Nesting {
  /** Alternatives that each walk the whole level below. */
  alternatives: (inner: t.Codec) => t.Codec[];
  wrap: (inner: unknown) => unknown;
}

const same = (value: unknown) => value;
const copy = (value: unknown) => structuredClone(value);

const nestings: Record<string, Nesting> = {
  'each other': { alternatives: (inner) => [inner, t.nullable(inner)], wrap: same },
  arrays: {
    alternatives: (inner) => [t.array(inner, { min: 2 }), t.array(inner)],
    wrap: (inner) => [inner],
  },
  objects: {
    alternatives: (inner) => ['a', 'b'].map((tag) => t.object({ inner, tag: t.literal(tag) })),
    wrap: (inner) => ({ inner, tag: 'b' }),
  },
  'refined objects': {
    alternatives: (inner) => [false, true].map((fits) => t.refine(t.object({ inner }), () => fits)),
    wrap: (inner) => ({ inner }),
  },
  'piped objects': {
    alternatives: (inner) =>
      ['a', 'b'].map((tag) =>
        t.pipe(t.record(t.unknown()), t.object({ inner, tag: t.literal(tag) })),
      ),
    wrap: (inner) => ({ inner, tag: 'b' }),
  },
};

function build({ alternatives, wrap }: Nesting, leaf: unknown): [t.Codec, unknown] {
  let [type, data]: [t.Codec, unknown] = [t.int(), leaf];
  for (let level = 0; level < LEVELS; level++) {
    [type, data] = [t.union(alternatives(type)), wrap(data)];
  }
  return [type, data];
}

for (const [name, nesting] of Object.entries(nestings)) {
  const [type, model] = build(nesting, 7);
  const [, convertible] = build(nesting, '7');
  const [, invalid] = build(nesting, 'x');

  test(`unions nested in ${name} are received`, async () => {
    assert.deepEqual(cast(type, convertible), model);
    assert.deepEqual(await castAsync(type, convertible), model);
  });

  test(`unions nested in ${name} refuse with one short issue`, () => {
    const result = tryCast(type, invalid);
    assert.ok(!result.ok && JSON.stringify(result.issues).length < 2000);
  });

  test(`unions nested in ${name} are sent`, () => {
    assert.deepEqual(serialize(type, convertible), model);
    assert.deepEqual(
      codesOf(() => serialize(type, invalid)),
      ['choice'],
    );
  });

  test(`unions nested in ${name} are validated`, () => {
    assert.deepEqual(validate(type, convertible), []);
    assert.equal(validate(type, invalid).length, 1);
  });

  test(`unions nested in ${name} go through a snapshot`, () => {
    assert.deepEqual(hydrate(type, copy(dehydrate(type, model))), model);
  });
}

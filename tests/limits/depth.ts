import * as t from 'cast-lib/codecs';
import {
  assign,
  cast,
  castAsync,
  CastError,
  changes,
  clone,
  commit,
  create,
  dehydrate,
  Field,
  hydrate,
  InterceptModel,
  serialize,
  serializeAsync,
  validate,
} from 'cast-lib/core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codesOf } from './codes-of';
import { hiders } from './hiders';

const LEVELS = 200_000;

class Link {
  @Field(t.optional(() => Link)) next?: Link;
}

class Holder {
  @Field() declared: unknown;
  undeclared: unknown;
}

@InterceptModel({ send: (model) => model })
class Intercepted {
  next: unknown;
}

function nest<T>(levels: number, wrap: (inner: T) => T, innermost: T): T {
  let value = innermost;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

const objects = (levels: number) => nest<object>(levels, (next) => ({ next }), {});
const arrays = (levels: number) => nest<unknown[]>(levels, (inner) => [inner], []);
const sets = (levels: number) => nest(levels, (inner) => new Set([inner]), new Set<unknown>());
const maps = (levels: number) => nest(levels, (inner) => new Map([['next', inner]]), new Map());
const links = (levels: number) =>
  nest(levels, (next) => Object.assign(new Link(), { next }), new Link());
const holding = (values: Partial<Holder>) => Object.assign(new Holder(), values);

const list: t.Type = t.array(() => list as t.Codec);
const bag: t.Type = t.set(() => bag as t.Codec);
const dictionary: t.Type = t.record(() => dictionary as t.Codec);
const lookup: t.Type = t.map(t.string(), () => lookup as t.Codec);
const choice: t.Type = t.union([t.int(), t.array(() => choice as t.Codec)]);
const tagged: t.Type = t.variant(
  'kind',
  {},
  { fallback: t.object({ next: t.optional(() => tagged as t.Codec) }) },
);

const walks: Record<string, (levels: number) => unknown> = {
  'receiving models': (levels) => cast(Link, objects(levels)),
  'receiving arrays': (levels) => cast(list, arrays(levels)),
  'receiving sets': (levels) => cast(bag, arrays(levels)),
  'receiving records': (levels) => cast(dictionary, objects(levels)),
  'receiving maps': (levels) => cast(lookup, objects(levels)),
  'receiving unions': (levels) => cast(choice, arrays(levels)),
  'receiving variants': (levels) => cast(tagged, objects(levels)),
  'receiving JSON text': (levels) => cast(t.json(list), '['.repeat(levels) + ']'.repeat(levels)),
  'a shape over nested arrays': (levels) =>
    cast(Intercepted, { next: arrays(levels) }, { shape: { next: () => Intercepted } }),
  'a shape over declared fields': (levels) =>
    cast(Intercepted, objects(levels), { shape: { next: () => Link } }),
  'sending models': (levels) => serialize(Link, links(levels)),
  'sending rows': (levels) => serialize(Link, objects(levels)),
  'sending arrays': (levels) => serialize(list, arrays(levels)),
  'sending sets': (levels) => serialize(bag, sets(levels)),
  'sending maps': (levels) => serialize(lookup, maps(levels)),
  'sending through a union': (levels) => serialize(t.union([Link, t.unknown()]), links(levels)),
  'sending through a fallback': (levels) => serialize(t.fallback(Link, null), links(levels)),
  'sending JSON text': (levels) => serialize(t.json(t.unknown()), arrays(levels)),
  'sending the output of a schema as JSON text': (levels) =>
    serialize(
      t.json(t.schema({ '~standard': { validate: (value) => ({ value }) } })),
      arrays(levels),
    ),
  'sending a field without a type': (levels) =>
    serialize(Holder, holding({ declared: objects(levels) })),
  'sending an undeclared property': (levels) =>
    serialize(Holder, holding({ undeclared: arrays(levels) })),
  'the copy for an interceptor': (levels) =>
    serialize(Intercepted, Object.assign(new Intercepted(), objects(levels))),
  'the copy of a default': (levels) => cast(t.optional(t.unknown(), arrays(levels)), undefined),
  'cloning models': (levels) => clone(links(levels)),
  'cloning arrays': (levels) => clone(arrays(levels)),
  'cloning sets': (levels) => clone(sets(levels)),
  'cloning maps': (levels) => clone(maps(levels)),
  create: (levels) => create(Link, objects(levels)),
  'assign to models': (levels) => assign(links(levels), objects(levels)),
  'assign to a field without a type': (levels) =>
    assign(holding({ declared: objects(levels) }), { declared: objects(levels) }),
  commit: (levels) => commit(links(levels)),
  'changes of models': (levels) => changes(Object.assign(commit(new Link()), links(levels))),
  'changes of an undeclared property': (levels) =>
    changes(Object.assign(commit(new Holder()), { undeclared: objects(levels) })),
  'dehydrating models': (levels) => dehydrate(Link, links(levels)),
  'dehydrating an undeclared property': (levels) =>
    dehydrate(Holder, holding({ undeclared: maps(levels) })),
  'hydrating models': (levels) => hydrate(Link, objects(levels)),
  'hydrating an undeclared property': (levels) => hydrate(Holder, { undeclared: arrays(levels) }),
};

for (const [name, walk] of Object.entries(walks)) {
  test(`${name}: 250 levels pass, and 260 or 200,000 are one limit issue`, () => {
    const outcomes = [250, 260, LEVELS].map((levels) => codesOf(() => walk(levels)));
    assert.deepEqual(outcomes, [[], ['limit'], ['limit']]);
  });
}

for (const [name, hide] of Object.entries(hiders)) {
  test(`${name} does not hide the depth limit`, () => {
    assert.equal(codesOf(() => hide(Link, objects(LEVELS))).at(-1), 'limit');
  });
}

test('validate reports the limit', () => {
  assert.deepEqual(
    validate(Link, links(LEVELS)).map(({ code }) => code),
    ['limit'],
  );
});

test('the async functions reject with the limit', async () => {
  const isLimit = (error: unknown) =>
    error instanceof CastError && error.issues[0].code === 'limit';
  await assert.rejects(castAsync(Link, objects(LEVELS)), isLimit);
  await assert.rejects(serializeAsync(Link, links(LEVELS)), isLimit);
});

test('the limit is exactly 256 levels, or maxDepth', () => {
  const outcomes = [[256], [257], [10, 10], [11, 10], [400, 400]].map(([levels, maxDepth]) =>
    codesOf(() => cast(Link, objects(levels), { maxDepth })),
  );
  assert.deepEqual(outcomes, [[], ['limit'], [], ['limit'], []]);
});

test('a maxDepth beyond what the stack holds still gives an issue', () => {
  const options = { maxDepth: Infinity };
  assert.deepEqual(
    codesOf(() => cast(Link, objects(LEVELS), options)),
    ['limit'],
  );
  assert.deepEqual(
    codesOf(() => cast(choice, arrays(LEVELS), options)),
    ['limit'],
  );
  assert.deepEqual(
    codesOf(() => serialize(Link, links(LEVELS), options)),
    ['limit'],
  );
});

test('many modifiers on each level do not overflow the stack before the limit', () => {
  const wrap = (inner: t.Type) =>
    t.optional(t.nullable(t.refine(t.union([t.int(), t.describe(inner, {})]), () => true)));
  const heavy: t.Codec = t.object({ next: wrap(wrap(() => heavy)) });
  for (const walk of [cast, serialize]) {
    assert.deepEqual(
      codesOf(() => walk(heavy, objects(LEVELS))),
      ['limit'],
    );
  }
});

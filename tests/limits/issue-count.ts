import * as t from 'cast-lib/codecs';
import { assign, cast, Field, Issue, serialize, validate } from 'cast-lib/core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codesOf } from './codes-of';

const COUNT = 1_000_000;

class Item {
  @Field(t.int()) id!: number;
  @Field(t.array(t.int())) scores: number[] = [];
}

const words = new Array(COUNT).fill('x');
const rows = new Array(COUNT).fill({ id: 'x' });
const keyed = Object.fromEntries(words.entries());

const walks: Record<string, () => unknown> = {
  'an array': () => cast(t.array(t.int()), words),
  'a set': () => cast(t.set(t.int()), words),
  'a record': () => cast(t.record(t.int()), keyed),
  'a map': () => cast(t.map(t.int(), t.int()), keyed),
  'delimited text': () => cast(t.delimited(t.int()), words.join()),
  'a list of models': () => cast(t.array(Item), rows),
  'a list of unions': () => cast(t.array(t.union([t.int(), t.boolean()])), words),
  'unknown keys': () => cast(t.object({}, { unknownKeys: 'reject' }), keyed),
  'a shape': () => cast(class {}, { words }, { shape: { words: () => Date } }),
  "a check's verdict": () =>
    cast(
      t.refine(t.unknown(), () => words),
      1,
    ),
  sending: () => serialize(t.array(Item), rows),
  assign: () => assign(new Item(), { scores: words }),
};

for (const [name, walk] of Object.entries(walks)) {
  test(`${name} stops at 100 issues`, () => {
    assert.equal(codesOf(walk).length, 100);
  });
}

test('validate stops at 100 issues', () => {
  assert.equal(validate(t.array(t.int()), words).length, 100);
});

test('no item after the hundredth issue is looked at', () => {
  let looks = 0;
  codesOf(() => cast(t.array(t.refine(t.string(), () => ++looks < 0)), words));
  assert.equal(looks, 100);
});

test('onIssues goes on to the end, and reports the first 100', () => {
  let reported: Issue[] = [];
  const items = cast(t.array(Item), rows, { onIssues: (issues) => (reported = issues) });
  assert.equal(items.length, COUNT);
  assert.equal(reported.length, 100);
  assert.deepEqual(reported[99].path, [99, 'id']);
});

test('dropInvalid and fallback get through all bad items', () => {
  assert.deepEqual(cast(t.array(t.int(), { dropInvalid: true }), [...words, 7]), [7]);
  assert.equal(cast(t.array(t.fallback(t.int(), 0)), words).length, COUNT);
});

test('a patch finds each of many date keys in a map', () => {
  class Calendar {
    @Field(t.map(t.dateTime(), t.int())) visits = new Map<Date, number>();
  }
  const visits = Object.fromEntries(
    Array.from({ length: 50_000 }, (_, index) => [new Date(index).toISOString(), index]),
  );
  assert.equal(assign(cast(Calendar, { visits }), { visits }).visits.size, 50_000);
});

import fc from 'fast-check';
import { dataKeys, isJsonObject, jsonValues } from './json';

const awkward = fc.constantFrom<unknown>(
  null,
  '',
  ' ',
  [],
  {},
  0,
  -1.5,
  1e21,
  '1e999',
  'null',
  true,
);

/** JSON that differs from the given data in one place, and so gets past the outer checks. */
export function mutationsOf(data: unknown): fc.Arbitrary<unknown> {
  const replaced = fc.oneof(awkward, jsonValues, fc.constant([data]));
  if (typeof data !== 'object' || data === null) return replaced;
  const entries = Object.entries(data);
  const rebuild = (changed: [string, unknown][]): unknown =>
    isJsonObject(data) ? Object.fromEntries(changed) : changed.map(([, value]) => value);
  const added = fc.tuple(dataKeys, replaced).map((entry) => rebuild([...entries, entry]));
  if (!entries.length) return fc.oneof(replaced, added);
  const places = fc.nat(entries.length - 1);
  const removed = places.map((at) => rebuild(entries.filter((_, index) => index !== at)));
  const changedBelow = places.chain((at) =>
    mutationsOf(entries[at][1]).map((value) =>
      rebuild(entries.map((entry, index) => (index === at ? [entry[0], value] : entry))),
    ),
  );
  return fc.oneof(replaced, added, removed, { weight: 6, arbitrary: changedBelow });
}

/** The given text with a few characters put in, taken out or replaced. */
export function typosOf(text: string): fc.Arbitrary<string> {
  const inserts = fc.string({
    unit: fc.constantFrom(...'0123456789-+:./TZ ,[]e\n٣'),
    maxLength: 2,
  });
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(2), inserts), {
    minLength: 1,
    maxLength: 3,
  });
  return edits.map((list) =>
    list.reduce((now, [at, cut, insert]) => now.slice(0, at) + insert + now.slice(at + cut), text),
  );
}

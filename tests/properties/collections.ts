import * as t from 'cast-lib/codecs';
import fc from 'fast-check';
import { Declaration, declaration, labelsOf } from './declaration';
import { dataKeys } from './json';
import { words } from './scalars';

const FEW = { maxLength: 3 };

function array(item: Declaration, options: t.ArrayOptions): Declaration {
  return declaration(
    `array(${item.label}, ${JSON.stringify(options)})`,
    t.array(item.type, options),
    fc.array(item.models, { ...FEW, minLength: options.min }),
    'list',
  );
}

function tuple(items: Declaration[]): Declaration {
  return declaration(
    `tuple([${labelsOf(items)}])`,
    t.tuple(items.map(({ type }) => type)),
    fc.tuple(...items.map(({ models }) => models)),
    'list',
  );
}

function set({ label, type, models }: Declaration): Declaration {
  const distinct = fc.uniqueArray(models, { ...FEW, selector: fc.stringify });
  const sets = distinct.map((items) => new Set(items));
  return declaration(`set(${label})`, t.set(type), sets, 'list');
}

function record({ label, type, models }: Declaration): Declaration {
  const records = fc.array(fc.tuple(dataKeys, models), FEW).map(Object.fromEntries);
  return declaration(`record(${label})`, t.record(type), records, 'object');
}

function map(key: Declaration, value: Declaration): Declaration {
  const entries = fc.uniqueArray(fc.tuple(key.models, value.models), {
    ...FEW,
    selector: ([first]) => fc.stringify(first),
  });
  const maps = entries.map((pairs) => new Map(pairs));
  return declaration(`map(${labelsOf([key, value])})`, t.map(key.type, value.type), maps, 'object');
}

function delimited({ label, type, models }: Declaration, separator: string): Declaration {
  return declaration(
    `delimited(${label}, '${separator}')`,
    t.delimited(type, separator),
    fc.array(models, FEW),
    'text',
    'list',
  );
}

export function collectionsOf(inner: fc.Arbitrary<Declaration>): fc.Arbitrary<Declaration> {
  const word = fc.constantFrom(...words);
  const arrayOptions = fc.constantFrom<t.ArrayOptions>(
    {},
    { min: 1, max: 3 },
    { wrap: true },
    { dropInvalid: true },
  );
  return fc.oneof(
    fc.tuple(inner, arrayOptions).map((given) => array(...given)),
    fc.array(inner, FEW).map(tuple),
    inner.map(set),
    inner.map(record),
    fc.tuple(word, inner).map((given) => map(...given)),
    fc.tuple(word, fc.constantFrom(',', '||')).map((given) => delimited(...given)),
  );
}

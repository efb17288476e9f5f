import { inspect, isDeepStrictEqual } from 'node:util';

/**
 * Gives the function that compares a value with its stated result. The process fails if they
 * differ, or if it ends without having come to one of the places.
 * @param {string[]} places
 */
export function expectResults(places) {
  const pending = new Set(places);
  process.on('exit', (code) => {
    if (code === 0) pending.forEach((place) => report(`${place}: this result was never reached`));
  });
  return (place, actual, expected) => {
    pending.delete(place);
    if (isDeepStrictEqual(withoutPrototypes(actual), withoutPrototypes(expected))) return;
    report(`${place}: states ${show(expected)}\nbut gives ${show(actual)}`);
  };
}

// Nothing is thrown, as the example might catch it.
function report(message) {
  console.error(message);
  process.exitCode = 1;
}

function show(value) {
  return inspect(value, { depth: null });
}

function withoutPrototypes(value) {
  if (Array.isArray(value)) return value.map(withoutPrototypes);
  if (value instanceof Map) return new Map(withoutPrototypes([...value]));
  if (value instanceof Set) return new Set(withoutPrototypes([...value]));
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.fromEntries(withoutPrototypes(Object.entries(value)));
}

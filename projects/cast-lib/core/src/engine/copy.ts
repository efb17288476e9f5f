import { mapItems, originOf, visitChildren } from './children';
import { planOfValue } from './model-plan';
import { restore, stateOf, twinOf } from './state';
import { isObject, isPlain, isRecord, put, Values } from './values';
import { FAILED, runWith, Walk } from './walk';

/** A copy of the same class that shares its values. */
export function shallowCopy(source: Values, overrides?: Values): Values {
  if (isPlain(source)) return { ...source, ...overrides };
  const state = { ...stateOf(source), ...overrides };
  return restore(twinOf(source, state), state);
}

/**
 * Copies arrays, plain objects, dates, maps, sets and models at any depth, and the root whatever
 * its class. Anything else, such as a service or a `File`, is shared.
 *
 * @param copies The copy of each object met so far, which keeps cycles and shared values as such.
 */
export function deepCopy(root: unknown, walk: Walk, copies = new Map<unknown, unknown>()): unknown {
  function remember<Twin>(source: unknown, twin: Twin): Twin {
    copies.set(source, twin);
    walk.origins?.set(twin, originOf(source, walk));
    return twin;
  }

  function copy(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (value instanceof Date) return remember(value, new Date(+value));
    if (Array.isArray(value)) return fill(value, [], (twin: unknown[], item) => twin.push(item));
    if (value instanceof Set) return fill(value, new Set(), (twin, item) => twin.add(item));
    if (value instanceof Map) {
      return fill(value, new Map(), (twin, entry) => twin.set(...(entry as [unknown, unknown])));
    }
    const isData = isPlain(value) || planOfValue(value) || (value === root && isRecord(value));
    return isData ? copyRecord(value) : value;
  }

  function fill<Twin>(
    source: Iterable<unknown>,
    twin: Twin,
    add: (twin: Twin, item: unknown) => void,
  ): unknown {
    remember(source, twin);
    const items = mapItems(source, walk, copy);
    if (items === FAILED) return FAILED;
    for (const item of items) add(twin, item);
    return twin;
  }

  function copyRecord(source: Values): unknown {
    const state = stateOf(source);
    const makeTwin = (): Values => remember(source, twinOf(source, state));
    // A cycle needs the twin before its children; `create` needs the children first.
    const twin = planOfValue(source)?.options.create ? undefined : makeTwin();
    const visit = (key: string): unknown => put(state, key, copy(state[key]));
    return visitChildren(source, Object.keys(state), walk, visit)
      ? restore(twin ?? makeTwin(), state)
      : FAILED;
  }

  return runWith('ancestors', undefined, copy, root, walk);
}

import { Direction, FAILED, mapItems, Walk } from '../engine';
import type { MessageOption } from '../leaf';

/** Options of a list. */
export interface ListOptions extends MessageOption {
  /** The least number of items. */
  min?: number;
  /** The most items. */
  max?: number;
}

/** Walks the items of a list. A patch replaces a list whole, so `partial` ends here. */
export function walkItems(
  list: Iterable<unknown>,
  direction: Direction,
  walk: Walk,
  step: (item: unknown, walk: Walk, index: number) => unknown,
): unknown[] | typeof FAILED {
  const { partial } = walk;
  walk.partial = false;
  const items = mapItems(list, walk, step);
  walk.partial = partial;
  // JSON has no `undefined`, and a list cannot leave an item out.
  return direction === 'send' && items !== FAILED ? items.map((item) => item ?? null) : items;
}

/** What makes two items or keys the same. Equal dates are different objects, and still one value. */
export function identityOf(item: unknown): unknown {
  return item instanceof Date ? `\0Date ${+item}` : item;
}

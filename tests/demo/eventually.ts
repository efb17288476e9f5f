import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Locator } from 'playwright-core';

const PATIENCE_MS = 15_000;

/** Asserts a value that the page may take a moment to reach. */
export async function eventually<T>(read: () => T | Promise<T>, expected: T): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!isDeepStrictEqual(await read(), expected) && Date.now() < deadline) await setTimeout(25);
  assert.deepEqual(await read(), expected);
}

/** Asserts the text of each element that a locator finds, as a reader sees it. */
export function shows(locator: Locator, ...expected: string[]): Promise<void> {
  const read = async () =>
    (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  return eventually(read, expected);
}

export function hasFocus(locator: Locator): Promise<void> {
  return eventually(() => locator.evaluate((element) => element === document.activeElement), true);
}

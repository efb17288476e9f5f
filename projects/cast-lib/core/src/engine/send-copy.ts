import { deepCopy } from './copy';
import { fieldEngine } from './field-engine';
import { isRecord, Values } from './values';
import type { Walk } from './walk';

/** Marks the `toJSON` that `@InterceptParam` gives a model. */
export const SEAL: unique symbol = /* @__PURE__ */ Symbol();

/** Whether a value has already been through its interceptors. */
export function isSealed({ toJSON }: Values): boolean {
  return typeof toJSON === 'function' && SEAL in toJSON;
}

/** The copy that a `send` interceptor is free to change. */
export function copyToSend(value: unknown, walk: Walk): unknown {
  walk.origins ??= new Map();
  const copy = deepCopy(value, walk);
  return fieldEngine && isRecord(copy) ? fieldEngine.open(copy) : copy;
}

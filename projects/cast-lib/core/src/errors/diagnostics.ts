// Each function tests `ngDevMode` itself, so that a production build drops its body and its text.
import type { ModelPlan } from '../engine/model-plan';
import { isObject, kindOf, Values } from '../engine/values';

declare const ngDevMode: unknown;

let warnings: WeakMap<object, Set<string>> | undefined;

/** Prints a development warning once for the class, shape or method that causes it. */
export function warnOnce(cause: object, message: string): void {
  // `() => class {}` makes a new class for each response.
  const owner = typeof cause === 'function' && !cause.name ? warnOnce : cause;
  warnings ??= new WeakMap();
  const printed = warnings.get(owner) ?? new Set();
  if (printed.has(message)) return;
  warnings.set(owner, printed.add(message));
  console.warn(`cast-lib: ${message}`);
}

export function warnOfSkippedKey(model: object, key: string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const { constructor } = Object.getPrototypeOf(model) as object;
    warnOnce(
      constructor,
      `the key "${key}" was skipped, as it would replace code of ${constructor.name}. ` +
        `To keep its value, declare it under another property: @Field({ name: '${key}' }).`,
    );
  }
}

export function warnOfPrimitive(type: { name: string }, value: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!value) return;
    warnOnce(
      type,
      `expected an object for ${type.name}, got ${kindOf(value)}, and passed it through. ` +
        'Check `unwrap`, or give a codec such as `() => t.string()` as the model.',
    );
  }
}

export function warnOfNoFields(plan: ModelPlan | undefined): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!plan?.type || plan.specs?.size) return;
    warnOnce(
      plan.type,
      `${plan.type.name} has no @Field, so schemaOf neither checks nor strips a key.`,
    );
  }
}

export function warnOfParentMade(type: ModelPlan['type'], made: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (
      !type ||
      !isObject(made) ||
      !Object.prototype.isPrototypeOf.call(made.constructor ?? {}, type)
    )
      return;
    warnOnce(
      type,
      `the \`create\` that ${type.name} inherits makes its parent. Give it one of its own.`,
    );
  }
}

export function checkShape(shape: Values): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const [path, type] of Object.entries(shape)) {
      if (type) checkTypeFunction(type, `The shape path "${path}"`);
      if (path.split('.').includes('')) {
        warnOnce(shape, `the shape path "${path}" is skipped: remove its empty segment.`);
      }
    }
  }
}

/** Refuses a class or a codec in a place that takes `() => Class`. */
export function checkTypeFunction(given: unknown, place: string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const isFunction = typeof given === 'function';
    // Of all functions, only a class has a `prototype` that cannot be replaced.
    if (isFunction && Object.getOwnPropertyDescriptor(given, 'prototype')?.writable !== false)
      return;
    throw new TypeError(
      `${place} takes a function that returns the type. ` +
        `Write () => ${isFunction ? given.name : 'Model'} instead.`,
    );
  }
}

export function notAType(given: unknown): TypeError {
  return new TypeError(
    `Expected a class or a codec, got ${kindOf(given)}.` +
      (typeof ngDevMode === 'undefined' || ngDevMode
        ? ' Call a codec, as in t.string(). If two files import each other, write () => Model.'
        : ''),
  );
}

/** Refuses what would pass for a model class, and silently make nonsense. */
export function checkModelClass(type: object): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const { name, prototype } = type as { name: string; prototype: object };
    const hasNoMethods =
      Object.getPrototypeOf(prototype) === Object.prototype &&
      Reflect.ownKeys(prototype).length === 1;
    if (hasNoMethods && /^function [a-z]\w\w/.test(String(type))) {
      throw new TypeError(`${name} is a function, not a class. Call it, as in ${name}().`);
    }
    const builtIns: object[] = [String, Number, Boolean, BigInt, Array, Set, Map];
    if (builtIns.includes(type)) {
      throw new TypeError(`${name} is not a model. Use the codec t.${name.toLowerCase()}().`);
    }
  }
}

export function checkInterceptor(interceptor: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (isObject(interceptor)) return;
    // A class whose methods are static is an interceptor too.
    const isFunction = typeof interceptor === 'function';
    if (isFunction && ('receive' in interceptor || 'send' in interceptor)) return;
    throw new TypeError(
      '@InterceptModel takes an object with `receive`, `send` or both. ' +
        `Write @InterceptModel(new ${(isFunction && interceptor.name) || 'MyInterceptor'}()).`,
    );
  }
}

/** For a missing key: names the key that the data has in another letter case or naming. */
export function nearMissHint(data: unknown, [name, ...rest]: readonly string[]): string {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!isObject(data)) return '';
    if (rest.length && isObject(data[name])) return nearMissHint(data[name], rest);
    const letters = (key: string): string => key.replace(/[\s_-]/g, '').toLowerCase();
    const near = Object.keys(data).find((key) => key !== name && letters(key) === letters(name));
    if (near !== undefined) {
      return `, but the data has ${JSON.stringify(near)}: set \`name\`, \`aliases\` or \`naming\``;
    }
  }
  return '';
}

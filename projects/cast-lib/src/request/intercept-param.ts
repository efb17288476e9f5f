import type { Scope } from 'cast-lib/core';
import { checkModelSource } from '../diagnostics';
import type { ModelSource } from '../service/model-source';

/** Gets a copy of an argument, and gives what the method gets. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as cast-response declares it
export type ParamInterceptor = (model: any) => any;

/** The scope that an argument is sent in, and the model that a plain object is a part of. */
export interface InterceptParamOptions extends Scope {
  /** `() => User`, or the name of a member of the service that returns the class. */
  model?: ModelSource;
  /** The entry of `@CastResponseContainer` whose model applies. */
  fallback?: string;
}

export interface Mark extends InterceptParamOptions {
  method: string | symbol | undefined;
  index: number;
  send?: ParamInterceptor;
}

const marks = /* @__PURE__ */ new WeakMap<object, Mark[]>();

/**
 * Marks an argument for `@HasInterception`: it is sent through the given function, or in the given
 * scope.
 *
 * @example
 * patch(id: number, @InterceptParam({ fallback: '$default' }) part: Partial<User>) {}
 */
export function InterceptParam(how?: ParamInterceptor | InterceptParamOptions): ParameterDecorator;
/** Marks an argument for `@HasInterception`: it is sent through its own interceptor and fields. */
export function InterceptParam(
  target: object,
  method: string | symbol | undefined,
  index: number,
): void;
export function InterceptParam(...given: unknown[]): ParameterDecorator | void {
  const isBare = typeof given[2] === 'number';
  const how = (isBare ? undefined : given[0]) as
    ParamInterceptor | InterceptParamOptions | undefined;
  const options = typeof how === 'function' ? { send: how } : how;
  checkModelSource((options as Partial<Mark> | undefined)?.model);
  const decorate: ParameterDecorator = (target, method, index) => {
    // Parameters are decorated from the last to the first.
    marks.set(target, [{ ...options, method, index }, ...(marks.get(target) ?? [])]);
  };
  return isBare ? decorate(...(given as Parameters<ParameterDecorator>)) : decorate;
}

/** The marks of one method of one class. An override has its own. */
export function marksOf(target: object, method: string | symbol): Mark[] {
  return marks.get(target)?.filter((mark) => mark.method === method) ?? [];
}

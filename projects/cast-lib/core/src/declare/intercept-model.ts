import type { ModelClass } from '../engine/codec';
import { declare } from '../engine/model-plan';
import { checkInterceptor } from '../errors/diagnostics';

/** Transforms a model after it is received and before it is sent. */
export interface ModelInterceptorContract<T> {
  /** Gets the new model, with its children already cast. */
  receive(model: T): T;
  /** Gets a copy, which it is free to change. */
  send(model: Partial<T>): Partial<T>;
}

/** A model interceptor that may leave out either side. */
export type InterceptorContract<T> = Partial<ModelInterceptorContract<T>>;

/** The `send` side of an interceptor, as a function. */
export type SendInterceptorFn<T> = (model: Partial<T>) => Partial<T>;

/** The `receive` side of an interceptor, as a function. */
export type ReceiveInterceptorFn<T> = (model: T) => T;

/**
 * Gives a class its interceptor. A subclass inherits it, unless it has its own.
 *
 * @example
 * ```ts
 * @InterceptModel(new UserInterceptor())
 * class User {}
 * ```
 */
export function InterceptModel(interceptor: {
  /* eslint-disable @typescript-eslint/no-explicit-any -- as cast-response declares it */
  receive?: (model: any) => any;
  send?: (model: any) => any;
  /* eslint-enable @typescript-eslint/no-explicit-any */
}): ClassDecorator {
  checkInterceptor(interceptor);
  return (type) => {
    declare(type as unknown as ModelClass, { interceptor });
  };
}

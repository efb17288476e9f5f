import type { GeneralInterceptorContract } from 'cast-lib';

// One instance serves every request on the server, so what it knows is kept by model.
const passes = new WeakMap<object, number>();

/** A general interceptor: it sees each top-level model, and counts that for the inspector. */
export class CountingInterceptor implements GeneralInterceptorContract {
  receive(model: object): object {
    passes.set(model, passesOf(model) + 1);
    return model;
  }
}

export function passesOf(model: object): number {
  return passes.get(model) ?? 0;
}

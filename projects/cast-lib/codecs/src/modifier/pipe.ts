import type { Codec, Infer, Type } from 'cast-lib/core';
import { admitBySending, chain, defineCodec, Direction, lazyCodec, Runner, Step } from '../engine';

/**
 * Receives through `first` and then `second`, and sends the other way: tidy up, then check.
 *
 * @example
 * t.pipe(t.string({ trim: true }), t.email())
 */
export function pipe<S extends Type>(first: Type, second: S): Codec<Infer<S>> {
  const [wireSide, modelSide] = [lazyCodec(first), lazyCodec(second)];
  const step =
    (codec: () => Runner, direction: Direction): Step =>
    (value, walk) =>
      codec()[direction](value, walk);
  const send = chain(step(modelSide, 'send'), step(wireSide, 'send'));
  const steps = {
    receive: chain(step(wireSide, 'receive'), step(modelSide, 'receive')),
    send,
    admit: chain(step(modelSide, 'admit'), admitBySending(send)),
  };
  return defineCodec(
    'pipe',
    { first, second },
    // A snapshot holds property names, which `first` would not know.
    (direction) => (value, walk) =>
      (walk.snapshot ? modelSide()[direction] : steps[direction])(value, walk),
    { inner: wireSide, converts: true },
  );
}

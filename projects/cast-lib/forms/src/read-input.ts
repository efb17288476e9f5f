import { attempt, fail, FAILED, receivingWalk, Refusal, Runner, runWith, Walk } from './engine';
import { inputValueOf } from './input-value';
import { hasLayer, isBlank, layersOf, mayBeAbsent } from './layers';
import type { Origin } from './origins';

/** The model value of what a single input holds. */
export function readInput(
  codec: Runner,
  input: unknown,
  origin: Origin | undefined,
  walk: Walk,
): unknown {
  const first = origin?.value;
  // An input cannot tell '' from nothing, nor the two halves of the hour that autumn repeats.
  if (first instanceof Date && input === inputValueOf(codec, first) && !isBlank(input)) {
    return codec.admit(new Date(+first), walk);
  }
  if (first === '' && input === '' && mayBeAbsent(codec)) {
    if (attempt(codec.admit, '', walk) === '') return '';
  }
  if (isBlank(input)) return codec.kind === 'unknown' ? input : readCleared(codec, walk);
  const value = ownValueOf(layersOf(codec).slice(-1)[0], input, first, walk);
  return value === FAILED ? FAILED : codec.admit(value, walk);
}

function ownValueOf(core: Runner, input: unknown, first: unknown, walk: Walk): unknown {
  const receive = (): unknown => runWith('visitModel', undefined, core.receive, input, walk);
  const isText = typeof input === 'string';
  if (core.kind !== 'transform' || typeof input === 'object') {
    // Only receiving runs a foreign schema, and only receiving lets a pipe tidy up first.
    const isWireForm = core.kind === 'schema' || (isText && core.kind === 'pipe');
    return isWireForm && input !== first ? receive() : input;
  }
  // A transform does not say what its own values are, so one of them has to show it.
  const sample = first ?? attempt(core.receive, input, receivingWalk(walk.options));
  if (typeof sample === 'number' && isText) {
    const number = input.trim() ? Number(input) : NaN;
    return isFinite(number) ? number : fail(walk, 'format', 'expected a number');
  }
  const mayBeOwn = sample instanceof Refusal || typeof sample === typeof input;
  return mayBeOwn && !(attempt(core.admit, input, walk) instanceof Refusal) ? input : receive();
}

export function readCleared(codec: Runner, walk: Walk): unknown {
  if (hasLayer(codec, 'nullable')) return null;
  if (hasLayer(codec, 'optional')) return undefined;
  const value = attempt(codec.admit, '', walk);
  const takesEmpty = (value === '' && !hasLayer(codec, 'schema')) || Array.isArray(value);
  return takesEmpty ? value : failCleared(walk);
}

export function failCleared(walk: Walk): typeof FAILED {
  return fail(walk, 'required', 'is required');
}

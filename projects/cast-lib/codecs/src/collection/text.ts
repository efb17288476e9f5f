import { runWith, Step, Walk } from '../engine';

/** Receives a value from a place that can only hold text, where reading it is no conversion. */
export function receiveText(step: Step, text: unknown, walk: Walk): unknown {
  const { conversions } = walk;
  const value = runWith('strict', false, step, text, walk);
  walk.conversions = conversions;
  return value;
}

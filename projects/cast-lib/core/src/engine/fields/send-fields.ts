import { holds } from '../../declare/rules';
import { visitChildren } from '../children';
import { reword } from '../fail';
import type { ModelPlan } from '../model-plan';
import { once, settle, unchanged } from '../sequence';
import { isPlain, isPromise, put, read, Values } from '../values';
import { FAILED, isExcused, Step, Walk } from '../walk';
import { sendAny } from './any-value';
import { checkModel } from './check-model';
import { FieldPlan, layoutOf } from './layout';
import { readProperty, viewOf } from './row';
import { unknownKeysOf } from './unknown-keys';

export const propertyOf = (field: FieldPlan): string => field.property;

/**
 * A model or a row to checked wire data, without its interceptor.
 *
 * @param encode Runs a field's step; a caller that has encoded the value before may skip that.
 */
export function sendFields(
  plan: ModelPlan,
  source: Values,
  walk: Walk,
  encode?: (step: Step, value: unknown, walk: Walk) => unknown,
): unknown {
  const { fields, properties, sentKeys } = layoutOf(plan);
  const wire: Values = {};

  const sendField = (field: FieldPlan): unknown => {
    if (field.sends !== true && !holds(field.sends, walk.options)) return undefined;
    const mark = walk.issues.length;
    const value = awaitedProperty(plan, field, source, walk);
    if (value === undefined) {
      // Allowed, but in a union no exact fit.
      if (!field.optional) walk.conversions++;
      return undefined;
    }
    const sent =
      value === FAILED ? value : encode ? encode(field.send, value, walk) : field.send(value, walk);
    if (sent !== FAILED) return place(wire, field.sendPath, sent);
    reword(walk, mark, field.options.message);
    return isExcused(walk) || FAILED;
  };
  const sendUnknown = (key: string): unknown => {
    if (properties.has(key) || sentKeys.get(key) === true) return undefined;
    const sent = sendAny(source[key], walk);
    return sent === FAILED ? FAILED : place(wire, [key], sent);
  };

  const valid =
    visitChildren(source, fields, walk, sendField, propertyOf) &&
    (unknownKeysOf(plan, walk) !== 'keep' ||
      visitChildren(source, Object.keys(source), walk, sendUnknown)) &&
    (!plan.options.check ||
      walk.tolerant ||
      checkModel(plan, source, walk, viewOf(plan, source)) !== FAILED);
  return valid ? wire : FAILED;
}

export function awaitedProperty(
  plan: ModelPlan,
  field: FieldPlan,
  source: Values,
  walk: Walk,
): unknown {
  if (walk.journal) {
    // Read once: a lazy relation's getter gives a new Promise each time.
    const step: Step = () => settle(readProperty(plan, field, source, walk), walk, unchanged);
    return once(step, source, walk, field);
  }
  const value = readProperty(plan, field, source, walk);
  return isPromise(value) ? settle(value, walk, unchanged) : value;
}

/** Puts a value at a path. Where two objects meet they are merged; otherwise the first stays. */
function place(wire: Values, path: string[], value: unknown): void {
  if (value === undefined) return;
  const [key] = path;
  const current = read(wire, key);
  if (current === undefined && path.length === 1) {
    put(wire, key, value);
  } else if (current === undefined || isPlain(current)) {
    const merged = put(wire, key, { ...current }) as Values;
    if (path.length > 1) place(merged, path.slice(1), value);
    else if (isPlain(value)) for (const below in value) place(merged, [below], value[below]);
  }
}

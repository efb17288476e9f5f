import { holds } from '../../declare/rules';
import { enter, leave, mustStop, visitChildren } from '../children';
import { shallowCopy } from '../copy';
import { locate, reword } from '../fail';
import type { ModelPlan } from '../model-plan';
import { once, settle, unchanged } from '../sequence';
import { isPlain, orUndefined, put, read, Values } from '../values';
import { FAILED, isExcused, newWalk, Step, Walk } from '../walk';
import { sendAny } from './any-value';
import { checkModel } from './check-model';
import { FieldPlan, layoutOf } from './layout';
import { readProperty, viewOf } from './row';
import { unknownKeysOf } from './unknown-keys';

/** Runs a field's step; a caller that has encoded the value before may skip that. */
type Encoder = (step: Step, value: unknown, walk: Walk) => unknown;

/** A model or a row to checked wire data, without its interceptor. */
export function sendFields(plan: ModelPlan, source: Values, walk: Walk, encode?: Encoder): unknown {
  if (!enter(source, walk)) return FAILED;
  const wire: Values = {};
  let valid = true;
  // The loop of `visitChildren`, written out to spare each model a closure.
  for (const field of layoutOf(plan).fields) {
    if (field.sends !== true && !holds(field.sends, walk.options)) continue;
    const mark = walk.issues.length;
    let value = awaitedProperty(plan, field, source, walk);
    if (value === undefined) {
      // Allowed, but in a union no exact fit.
      if (!field.optional) walk.conversions++;
    } else if (value !== FAILED) {
      value = encode ? encode(field.send, value, walk) : field.send(value, walk);
    }
    if (value === FAILED) reword(walk, mark, field.options.message);
    else place(wire, field.sendPath, value);
    if (value === FAILED || walk.issues.length > mark) locate(walk, mark, [field.property]);
    if (value === FAILED && !isExcused(walk)) valid = false;
    if (!valid && mustStop(walk)) break;
  }
  leave(walk);
  valid &&= unknownKeysOf(plan, walk) !== 'keep' || sendUnknownKeys(plan, source, wire, walk);
  if (valid && plan.options.check && !walk.tolerant) {
    valid = checkModel(plan, source, walk, viewOf(plan, converted(plan, source))) !== FAILED;
  }
  return valid ? wire : FAILED;
}

function sendUnknownKeys(plan: ModelPlan, source: Values, wire: Values, walk: Walk): boolean {
  const { properties, sentKeys } = layoutOf(plan);
  return visitChildren(source, Object.keys(source), walk, (key) => {
    if (properties.has(key) || sentKeys.get(key) === true) return undefined;
    const sent = sendAny(source[key], walk);
    return sent === FAILED ? FAILED : place(wire, [key], sent);
  });
}

/** What `check` judges: where an input has left `"42"` in a number, a copy that holds 42. */
function converted(plan: ModelPlan, source: Values): Values {
  let values: Values | undefined;
  for (const { property, codec } of layoutOf(plan).fields) {
    const given = orUndefined(() => source[property]);
    if (given === undefined || typeof given === 'object') continue;
    const walk = newWalk({});
    walk.unchecked = true;
    const value = codec.admit(given, walk);
    if (value !== FAILED && value !== given) put((values ??= {}), property, value);
  }
  return values ? shallowCopy(source, values) : source;
}

export function awaitedProperty(
  plan: ModelPlan,
  field: FieldPlan,
  source: Values,
  walk: Walk,
): unknown {
  if (walk.journal) return readOnce(plan, field, source, walk);
  return settle(readProperty(plan, field, source, walk), walk, unchanged);
}

/** A lazy relation's getter gives a new Promise each time. */
function readOnce(plan: ModelPlan, field: FieldPlan, source: Values, walk: Walk): unknown {
  const step: Step = () => settle(readProperty(plan, field, source, walk), walk, unchanged);
  return once(step, source, walk, field);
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

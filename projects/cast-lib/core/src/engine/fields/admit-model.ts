import { holds } from '../../declare/rules';
import { attempt, Refusal } from '../attempt';
import { assignKey, buildModel, setProperty } from '../build-model';
import { visitChildren } from '../children';
import { fail, failType, reword } from '../fail';
import type { ModelPlan } from '../model-plan';
import type { CastOptions } from '../options';
import { isInstance } from '../receive-model';
import { once } from '../sequence';
import { isObject, isRecord, Values } from '../values';
import { FAILED, ModelVisitor, runWith, Step, Walk } from '../walk';
import { sendAny } from './any-value';
import { checkModel } from './check-model';
import { FieldPlan, layoutOf, stepOf } from './layout';
import { beginModel, fillMissing, finishModel } from './receive-fields';
import { readProperty } from './row';
import { awaitedProperty } from './send-fields';
import { actualPlan, encodeModel, outboundWalk } from './send-model';
import { unknownKeysOf } from './unknown-keys';

/** A walk that checks values by their property names, and builds their models. */
export function admittingWalk(options: CastOptions): Walk {
  return outboundWalk(options, admitModel);
}

/** A walk that builds models from values by their property names, and takes the values as they are. */
export function creatingWalk(): Walk {
  const walk = admittingWalk({ strict: true });
  walk.unchecked = true;
  return walk;
}

/** Checks that a value could be sent, and passes it on. For codecs that know only the wire. */
export function admitBySending(send: Step): Step {
  return (value, walk) =>
    walk.unchecked || runWith('visitModel', encodeModel, send, value, walk) !== FAILED
      ? value
      : FAILED;
}

/** Converts and checks the values in a list or a field, and takes the models there as they are. */
export function admitLeaves(admit: Step): Step {
  return (value, walk) => runWith('visitModel', takingRecords, admit, value, walk);
}

const takingRecords: ModelVisitor = (_plan, value, walk) =>
  isRecord(value) ? value : failType(walk, 'an object', value);

function admitModel(declared: ModelPlan, value: unknown, walk: Walk): unknown {
  // Refusing one odd item would leave the other items of its list without their classes.
  if (walk.unchecked && !isObject(value)) return value;
  if (!isRecord(value)) return failType(walk, 'an object', value);
  const plan = actualPlan(declared, value, walk);
  if (isInstance(plan, value) && (walk.unchecked || !plan.specs)) return value;
  if (!plan.specs) return buildModel(plan, value, walk);
  const model = once(() => admitFields(plan, value, walk), value, walk, plan.options);
  return model === FAILED ? FAILED : checkModel(plan, model as Values, walk);
}

function admitFields(plan: ModelPlan, source: Values, walk: Walk): unknown {
  const model = beginModel(plan, walk);
  if (model === FAILED) return FAILED;
  const { fields, properties } = layoutOf(plan);
  const admit = walk.unchecked ? takeField : admitField;
  const visitField = (field: FieldPlan): unknown => {
    const mark = walk.issues.length;
    const result = admit(plan, field, source, model, walk);
    reword(walk, mark, field.options.message);
    return result;
  };
  const visitUnknown = (key: string): unknown => {
    if (properties.has(key) || typeof source[key] === 'function') return undefined;
    const value = admitBySending(sendAny)(source[key], walk);
    return value === FAILED ? FAILED : assignKey(plan, model, key, value, walk);
  };
  const keepsUnknown = walk.unchecked || unknownKeysOf(plan, walk) === 'keep';
  const valid =
    visitChildren(source, fields, walk, visitField, (field) => field.property) &&
    (!keepsUnknown || visitChildren(source, Object.keys(source), walk, visitUnknown));
  return valid ? finishModel(plan, model, walk) : FAILED;
}

function isWritable({ accessor }: FieldPlan): boolean {
  return !accessor || !!accessor.set;
}

function admitField(
  plan: ModelPlan,
  field: FieldPlan,
  source: Values,
  model: Values,
  walk: Walk,
): unknown {
  const given = awaitedProperty(plan, field, source, walk);
  if (given === FAILED) return FAILED;
  const isSent = holds(field.sends, walk.options);
  if (given === undefined) {
    // What is never sent, such as the id of a new model, is the server's to give.
    if (!isWritable(field)) return !isSent || field.optional || walk.partial || failMissing(walk);
    return fillMissing(plan, field, model, walk) ?? (!isSent || failMissing(walk));
  }
  const step = stepOf(field.codec, field.options, 'admit');
  const value = isSent
    ? step(given, walk)
    : runWith('visitModel', takingInstances, step, given, walk);
  return value === FAILED || !isWritable(field)
    ? value
    : setProperty(model, field.property, value, walk);
}

/** A field that is not sent may link back to its parent, so the models in it are not entered. */
const takingInstances: ModelVisitor = (plan, value, walk) =>
  isInstance(plan, value) ? value : admitModel(plan, value, walk);

function failMissing(walk: Walk): typeof FAILED {
  return fail(walk, 'required', 'is required');
}

function takeField(
  plan: ModelPlan,
  field: FieldPlan,
  source: Values,
  model: Values,
  walk: Walk,
): unknown {
  if (!isWritable(field)) return undefined;
  const given = readProperty(plan, field, source, walk);
  if (given === undefined) return fillMissing(plan, field, model, walk);
  const built = attempt(field.codec.admit, given, walk);
  if (built === FAILED) return FAILED;
  return setProperty(model, field.property, built instanceof Refusal ? given : built, walk);
}

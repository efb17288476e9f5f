import { holds } from '../../declare/rules';
import { nearMissHint, warnOfParentMade } from '../../errors/diagnostics';
import { construct, inspect, setProperty } from '../build-model';
import { enter, leave, mustStop } from '../children';
import { fail, failThrown, locate, reword } from '../fail';
import type { ModelPlan } from '../model-plan';
import { once } from '../sequence';
import { kindOf, orUndefined, put, read, Values } from '../values';
import { FAILED, forgiveBlank, isExcused, Walk } from '../walk';
import { checkReceived } from './check-model';
import { defaultOf, FieldPlan, isRequired, layoutOf } from './layout';
import { placeIn, rawValue } from './raw-value';
import { receiveUnknownKeys } from './unknown-keys';

/** Wire data to a checked model. */
export function receiveFields(plan: ModelPlan, data: Values, walk: Walk): unknown {
  return plan.options.check ? buildAndCheck(plan, data, walk) : buildFromFields(plan, data, walk);
}

function buildAndCheck(plan: ModelPlan, data: Values, walk: Walk): unknown {
  const excuses = walk.excuses + walk.issues.length;
  const model = once(() => buildFromFields(plan, data, walk), data, walk, plan.options);
  // `check` counts on valid fields, and `onIssues` may have let a model through without one.
  const isWhole = model !== FAILED && excuses === walk.excuses + walk.issues.length;
  return isWhole ? checkReceived(plan, model as Values, data, walk) : model;
}

/** The object that a model's fields are put into: the instance, or the values for `create`. */
export function beginModel(plan: ModelPlan, walk: Walk): Values | typeof FAILED {
  const { create } = plan.options;
  const model = create ? {} : construct(plan, walk);
  if (model !== FAILED && !plan.delicateKeys)
    inspect(plan, (create && plan.type?.prototype) || model);
  return model;
}

export function finishModel(
  { type, options: { create } }: ModelPlan,
  model: Values,
  walk: Walk,
): unknown {
  try {
    if (!create) return model;
    const made = create(model);
    warnOfParentMade(type, made);
    return made;
  } catch (error) {
    return failThrown(walk, '`create`', error);
  }
}

function buildFromFields(plan: ModelPlan, data: Values, walk: Walk): unknown {
  const model = beginModel(plan, walk);
  if (model === FAILED || !enter(data, walk)) return FAILED;
  const { issues } = walk;
  let valid = true;
  // Every response spends its time in this loop, so it calls out only for what is unusual.
  for (const field of layoutOf(plan).fields) {
    const { directKey } = field;
    if (directKey === undefined && !takesPart(field, walk)) {
      // In a PATCH, a default would overwrite what is stored.
      if (walk.partial && !field.options.from) fillMissing(plan, field, model, walk);
      continue;
    }
    const mark = issues.length;
    const raw = directKey === undefined ? rawValue(data, field, walk) : data[directKey];
    let value = raw === undefined || raw === FAILED ? raw : field.receive(raw, walk);
    if (value !== undefined && value !== FAILED) {
      value = setProperty(model, field.property, value, walk);
      if (value !== FAILED && issues.length === mark) continue;
    }
    const isForgiven = value === FAILED && !field.options.strict && forgiveBlank(raw, mark, walk);
    if (raw === undefined || isForgiven) {
      value = fillMissing(plan, field, model, walk) ?? failMissing(data, field, raw, walk);
    }
    reword(walk, mark, field.options.message);
    locate(walk, mark, placeIn(data, field));
    if (value !== FAILED) continue;
    if (isExcused(walk) && fillMissing(plan, field, model, walk) !== FAILED) continue;
    valid = false;
    if (mustStop(walk)) break;
  }
  leave(walk);
  if (!valid && mustStop(walk)) return FAILED;
  const restIsValid = receiveUnknownKeys(plan, data, model, walk);
  return restIsValid && valid ? finishModel(plan, model, walk) : FAILED;
}

function takesPart({ receives, options }: FieldPlan, walk: Walk): boolean {
  return holds(receives, walk.options) && !(walk.partial && options.from);
}

/** Gives a field that has no value its default. Returns `undefined` if the field is required. */
export function fillMissing(plan: ModelPlan, field: FieldPlan, model: Values, walk: Walk): unknown {
  const { property, spec } = field;
  const current = orUndefined(() => read(model, property));
  if (walk.partial) {
    // A setter may well refuse `undefined`, which is no fault of the data.
    if (current !== undefined) orUndefined(() => put(model, property, undefined));
    // Allowed, but in a union no exact fit.
    if (isRequired(field, current)) walk.conversions++;
    return model;
  }
  if (isRequired(field, plan.options.create ? defaultOf(plan, property) : current))
    return undefined;
  let value = field.optional ? field.receive(undefined, walk) : undefined;
  if (value === undefined) value = spec.initial?.();
  if (value !== undefined && value !== FAILED) value = setProperty(model, property, value, walk);
  return value === FAILED ? FAILED : model;
}

function failMissing(data: Values, field: FieldPlan, raw: unknown, walk: Walk): typeof FAILED {
  const got = raw === undefined ? '' : `, got ${raw === '' ? 'an empty string' : kindOf(raw)}`;
  return fail(walk, 'required', `is required${got}${nearMissHint(data, field.receivePath)}`);
}

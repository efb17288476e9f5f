import { holds } from '../../declare/rules';
import { attempt, Refusal } from '../attempt';
import { inspect, setProperty } from '../build-model';
import { visitChildren } from '../children';
import type { ModelClass, Runner } from '../codec';
import { shallowCopy } from '../copy';
import { failType, reword } from '../fail';
import { checkReceived } from '../fields/check-model';
import { FieldPlan, layoutOf, makeBlank } from '../fields/layout';
import { placeIn, rawValue } from '../fields/raw-value';
import { finishModel } from '../fields/receive-fields';
import { encodeModel } from '../fields/send-model';
import { receiveUnknownKeys } from '../fields/unknown-keys';
import { ModelPlan, newPlan, planOf, planOfValue } from '../model-plan';
import type { CastOptions } from '../options';
import { decodeRecord, isInstance, receivingWalk } from '../receive-model';
import { restore, stateOf } from '../state';
import { isObject, isPlain, isRecord, put, read, Values } from '../values';
import { BLANKS, FAILED, isExcused, runWith, Step, Walk } from '../walk';
import { mergeData, mergeKeys } from './merge-data';

/** Applies a merge patch to models in place, and can take it back. */
export class ModelMerger {
  readonly walk: Walk;
  private readonly earlierStates: [model: Values, state: Values][] = [];

  constructor(options: CastOptions) {
    this.walk = receivingWalk({ ...options, partial: false });
    this.walk.visitModel = (plan, data, walk): unknown => {
      if (isInstance(plan, data)) return data;
      return isRecord(data) ? decodeRecord(plan, data, walk) : failType(walk, 'an object', data);
    };
  }

  mergeInto(model: object, patch: unknown): unknown {
    if (!isRecord(patch)) return failType(this.walk, 'an object', patch);
    const plan = isPlain(model) ? newPlan(undefined, {}) : planOf(model.constructor as ModelClass);
    if (plan.specs && isInstance(plan, patch)) {
      // Read as wire data, its renamed fields would silently count as absent.
      throw new TypeError('assign takes wire data, not a model: use clone(model, other).');
    }
    return this.mergeModel(plan, model as Values, patch, true);
  }

  /** Takes back all changes but the first `kept`. */
  undo(kept = 0): void {
    for (const [model, state] of this.earlierStates.splice(kept).reverse()) restore(model, state);
  }

  private mergeModel(plan: ModelPlan, model: Values, patch: Values, inPlace: boolean): unknown {
    const { walk } = this;
    if (!plan.delicateKeys) inspect(plan, plan.options.create ? model : makeBlank(plan));
    const values: Values = {};
    const unknown: Values = {};
    const visitField = (field: FieldPlan): unknown => this.mergeField(field, model, patch, values);
    const visitUnknown = (key: string): unknown =>
      unknown[key] === undefined ||
      put(values, key, this.mergeUnknown(read(model, key), unknown[key]));
    const pathOf = (field: FieldPlan): string[] => placeIn(patch, field);

    const fieldsValid = visitChildren(patch, layoutOf(plan).fields, walk, visitField, pathOf);
    const valid =
      !walk.halted &&
      receiveUnknownKeys(plan, patch, unknown, walk) &&
      visitChildren(patch, Object.keys(unknown), walk, visitUnknown) &&
      fieldsValid;
    if (!valid) return FAILED;
    const merged = inPlace ? this.write(plan, model, values) : this.rebuild(plan, model, values);
    return merged === FAILED ? FAILED : checkReceived(plan, merged as Values, patch, walk);
  }

  private mergeField(field: FieldPlan, model: Values, patch: Values, values: Values): unknown {
    const { walk } = this;
    const { property, options } = field;
    if (options.from || !holds(field.receives, walk.options)) return undefined;
    const [mark, kept] = [walk.issues.length, this.earlierStates.length];
    const raw = rawValue(patch, field, walk);
    if (raw === undefined) return undefined;
    const merge: Step = () =>
      this.mergeValue(field.codec, read(model, property), raw, field.optional);
    const value =
      raw === FAILED ? raw : runWith('strict', options.strict ?? walk.strict, merge, raw, walk);
    if (value !== FAILED) return put(values, property, value);
    reword(walk, mark, options.message);
    this.undo(kept);
    return isExcused(walk) || FAILED;
  }

  private mergeValue(codec: Runner, current: unknown, patch: unknown, clearable = false): unknown {
    const { walk } = this;
    if (isPlain(patch) && isObject(current)) return this.mergeObject(codec, current, patch);
    // Only inside a value that replaces the old one is a blank a way to say "nothing".
    const receive: Step = () =>
      runWith('blanks', isObject(patch) ? BLANKS : [], codec.receive, patch, walk);
    if (patch !== null || !clearable) return receive(patch, walk);
    const value = attempt(receive, patch, walk);
    return value instanceof Refusal ? codec.receive(undefined, walk) : value;
  }

  private mergeObject(codec: Runner, current: Values, patch: Values): unknown {
    const { walk } = this;
    const { model, inner, converts, verify, patch: mergeOwn } = codec.traits;
    if (model && isRecord(current)) {
      const plan = isInstance(model, current) ? (planOfValue(current) ?? model) : model;
      return this.mergeNested(plan, current, patch);
    }
    if (inner && !converts) {
      const merged = this.mergeObject(inner(), current, patch);
      return merged === FAILED || !verify ? merged : verify(merged, walk);
    }
    const merged = mergeOwn?.(current, patch, walk, (child, old, part) =>
      this.mergeValue(child, old, part),
    );
    return merged ?? this.mergeWireForms(codec, current, patch);
  }

  private mergeNested(plan: ModelPlan, model: Values, patch: Values): unknown {
    // A plain object may be shared with the response that it came from.
    const inPlace = !isPlain(model) && !Object.isFrozen(model) && !plan.options.create;
    return this.mergeModel(plan, model, patch, inPlace);
  }

  /** For a value whose codec alone knows its inside: send it, patch that, and receive it. */
  private mergeWireForms(codec: Runner, current: Values, patch: Values): unknown {
    const { walk } = this;
    const send: Step = () => runWith('visitModel', encodeModel, codec.send, current, walk);
    const wire = attempt(send, current, walk);
    const merged = wire === FAILED ? FAILED : mergeData(wire, patch, walk);
    return merged === FAILED ? FAILED : codec.receive(merged, walk);
  }

  private mergeUnknown(current: unknown, patch: unknown): unknown {
    if (!isPlain(patch)) return patch ?? undefined;
    const plan = isRecord(current) && planOfValue(current);
    return plan
      ? this.mergeNested(plan, current, patch)
      : mergeKeys(current, patch, this.walk, (old, part) => this.mergeUnknown(old, part));
  }

  private write(plan: ModelPlan, model: Values, values: Values): unknown {
    const { walk } = this;
    this.earlierStates.push([model, stateOf(model)]);
    const valid = visitChildren(model, Object.keys(values), walk, (key) => {
      const removes =
        values[key] === undefined && !plan.specs?.has(key) && !plan.delicateKeys?.has(key);
      return removes ? delete model[key] : setProperty(model, key, values[key], walk);
    });
    return valid ? model : FAILED;
  }

  private rebuild(plan: ModelPlan, model: Values, values: Values): unknown {
    if (!plan.options.create && !isPlain(model)) return shallowCopy(model, values);
    const state = { ...stateOf(model), ...values };
    for (const key of Object.keys(values)) if (values[key] === undefined) delete state[key];
    return finishModel(plan, state, this.walk);
  }
}

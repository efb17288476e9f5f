import { AbstractControl, FormArray, FormControl, FormGroup, ValidatorFn } from '@angular/forms';
import type { Infer, Type } from 'cast-lib/core';
import {
  codecOf,
  FieldPlan,
  holds,
  makeBlank,
  ModelPlan,
  orUndefined,
  read,
  receivingWalk,
  Runner,
  FAILED,
} from './engine';
import type { ModelForm } from './form-types';
import { inputValueOf } from './input-value';
import { coreOf, groupPlanOf, isBlank, itemOf, requirePlan } from './layers';
import { Origin, origins } from './origins';
import { mayBeAbsent, readControl, readFieldControl, writableFields } from './read-control';
import { childrenOf, validatorOf } from './validators';

/** The groups above a control, by their model, or by their class if they have none. */
type Lineage = readonly unknown[];

/**
 * A typed `FormGroup` with a control for each declared field that is sent, a group for a nested
 * model and an array for a list of models. Each error has a `message`.
 *
 * @example
 * const form = formOf(User, user);
 * form.controls.posts.push(formOf(Post));
 */
export function formOf<S extends Type<object>>(
  type: S,
  value?: Partial<Infer<S>>,
): ModelForm<Infer<S>> {
  const codec = codecOf(type);
  const validator = validatorOf(codec, (group, walk) => readControl(codec, group, value, walk));
  return makeGroup(requirePlan(codec, value, 'formOf'), value, validator, []) as ModelForm<
    Infer<S>
  >;
}

function makeControl(
  codec: Runner,
  value: unknown,
  validator: ValidatorFn,
  lineage: Lineage,
): AbstractControl {
  const plan = groupPlanOf(codec, value);
  // A class that refers to itself would make groups without end.
  const repeats = value == null ? lineage.includes(plan) : lineage.includes(value);
  if (plan && !repeats) {
    const group = makeGroup(plan, value, validator, lineage);
    if (mayBeAbsent(codec)) watchVacancy(group, validator);
    return group;
  }
  const item = itemOf(codec);
  const items: unknown[] = Array.isArray(value) ? value : [];
  if (!item || !(groupPlanOf(item, undefined) || coreOf(item).kind === 'variant')) {
    return new FormControl(inputValueOf(codec, value), {
      validators: validator,
      nonNullable: true,
    });
  }
  const rowValidator = validatorOf(item, (row, walk) => readControl(item, row, undefined, walk));
  const rows = items.map((row) => makeControl(item, row, rowValidator, lineage));
  return finish(new FormArray(rows), { value }, validator);
}

function makeGroup(
  plan: ModelPlan,
  value: unknown,
  validator: ValidatorFn,
  lineage: Lineage,
): FormGroup {
  const blank = makeBlank(plan);
  const fields = writableFields(plan).filter(({ sends }) => holds(sends, {}));
  const controls = fields.map((field): [string, AbstractControl] => {
    const given = value != null && field.property in (value as object);
    const start = given ? read(value, field.property) : defaultOf(field, blank);
    const validator = validatorOf(field.codec, (control, walk) =>
      readFieldControl(field, control, start, walk),
    );
    return [field.property, makeControl(field.codec, start, validator, [...lineage, plan, value])];
  });
  return finish(new FormGroup(Object.fromEntries(controls)), { value, plan }, validator);
}

function defaultOf(field: FieldPlan, blank: object): unknown {
  const byCodec = field.optional ? field.receive(undefined, receivingWalk({})) : undefined;
  return byCodec !== undefined && byCodec !== FAILED
    ? byCodec
    : (field.spec.initial?.() ?? orUndefined(() => read(blank, field.property)));
}

/** The validator reads the origin, so it can only be added now. */
function finish<Control extends AbstractControl>(
  control: Control,
  origin: Origin,
  validator: ValidatorFn,
): Control {
  origins.set(control, origin);
  control.addValidators(validator);
  control.updateValueAndValidity();
  return control;
}

/** A group that may be absent requires nothing until a user starts to fill it in. */
function watchVacancy(group: FormGroup, validator: ValidatorFn): void {
  const origin = origins.get(group) as Origin;
  const inputsOf = (control: AbstractControl): unknown[] =>
    control instanceof FormControl ? [control.value] : childrenOf(control).flatMap(inputsOf);
  const untouched = origin.value == null ? inputsOf(group) : [];
  const revalidate = (control: AbstractControl): void => {
    childrenOf(control).forEach(revalidate);
    control.updateValueAndValidity({ onlySelf: true, emitEvent: false });
  };
  const noteVacancy: ValidatorFn = () => {
    const inputs = inputsOf(group);
    const isVacant = inputs.every((input, index) => isBlank(input) || input === untouched[index]);
    if (isVacant !== !!origin.isVacant) {
      origin.isVacant = isVacant;
      childrenOf(group).forEach(revalidate);
    }
    return null;
  };
  group.setValidators([noteVacancy, validator]);
  group.updateValueAndValidity();
}

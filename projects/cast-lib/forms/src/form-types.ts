import type { FormArray, FormControl, FormGroup } from '@angular/forms';

type Opaque = Date | Set<unknown> | Map<unknown, unknown> | readonly unknown[];

/** An input may hold a number, a date or a bigint as text. */
type InputValue<T> = T extends number | bigint | Date
  ? T | string
  : T extends Set<infer Item>
    ? Item[]
    : T;

type IsModel<T> = [T] extends [Opaque]
  ? false
  : [T] extends [object]
    ? string extends keyof T
      ? false
      : true
    : false;

type DataKeys<T> = {
  [Key in keyof T]-?: T[Key] extends (...args: never[]) => unknown ? never : Key;
}[keyof T];

type ControlFor<T> =
  IsModel<NonNullable<T>> extends true
    ? ModelForm<NonNullable<T>>
    : [NonNullable<T>] extends [readonly (infer Item)[]]
      ? IsModel<Item> extends true
        ? FormArray<ModelForm<Item>>
        : FormControl<T | null>
      : FormControl<InputValue<T> | null>;

/**
 * The form that `formOf` gives for a model. The compiler cannot tell which properties are declared
 * and sent, so it lists them all.
 */
export type ModelForm<T> = FormGroup<{ [Key in DataKeys<T>]: ControlFor<T[Key]> }>;

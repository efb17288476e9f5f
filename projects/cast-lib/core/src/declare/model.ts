import type { ModelClass, Runner } from '../engine/codec';
import { modelCodec } from '../engine/codec-of';
import { enableFields } from '../engine/fields/enable-fields';
import { declare, newPlan, planOf } from '../engine/model-plan';
import { checkModelOptions } from './declaration-checks';
import type { FieldSpec } from './field-options';
import type { ModelOptions } from './model-options';

/**
 * Sets how a class's fields are named, built and checked together. A subclass inherits each option.
 *
 * @example
 * ```ts
 * @Model({ naming: 'snake_case', unknownKeys: 'strip' })
 * class User {}
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript cannot infer the class
export function Model<T = any>(options: ModelOptions<T> = {}): ClassDecorator {
  checkModelOptions(options);
  return (target) => {
    enableFields();
    const type = target as unknown as ModelClass;
    const inherited = planOf(type);
    declare(type, {
      options: { ...inherited.options, ...options },
      specs: new Map(inherited.specs),
    });
  };
}

/** Declares fields that have no class. */
export function declareObject(specs: Map<string, FieldSpec>, options: ModelOptions): Runner {
  checkModelOptions(options);
  enableFields();
  return modelCodec(newPlan(undefined, { specs, options }));
}

import { checkModelClass, notAType } from '../errors/diagnostics';
import { defineCodec, ModelClass, Runner } from './codec';
import { dateCodec } from './date-codec';
import { ModelPlan, planOf } from './model-plan';
import { receiveModel } from './receive-model';
import { isObject } from './values';

/** The codec of a type: a codec, a class, or an arrow function that returns either. */
export function codecOf(type: unknown): Runner {
  if (isObject(type) && type['traits']) return type as unknown as Runner;
  if (typeof type !== 'function') throw notAType(type);
  if (type === Date) return dateCodec();
  // An arrow function has no prototype.
  if (!type.prototype) return codecOf(type());
  checkModelClass(type);
  return modelCodec(planOf(type as ModelClass));
}

/** Resolves a type on first use, when the classes that it names are complete. */
export function lazyCodec(type: unknown): () => Runner {
  let codec: Runner | undefined;
  return () => (codec ??= codecOf(type));
}

export function modelCodec(plan: ModelPlan): Runner {
  return (plan.codec ??= defineCodec(
    'model',
    plan.options,
    () => (value, walk) => (walk.visitModel ?? receiveModel)(plan, value, walk),
    { model: plan },
  ));
}

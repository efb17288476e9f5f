import { failThrown } from '../fail';
import type { ModelPlan } from '../model-plan';
import { isInstance } from '../receive-model';
import { read, Values } from '../values';
import type { Walk } from '../walk';
import type { FieldPlan } from './layout';

/** A row as the model's getters and `check` see it: its own values, and the class's methods. */
export function viewOf(plan: ModelPlan, source: Values): Values {
  const prototype = plan.type?.prototype as object | undefined;
  if (!prototype || isInstance(plan, source)) return source;
  return new Proxy(source, {
    get: (row, key: string, view): unknown =>
      key in row ? row[key] : Reflect.get(prototype, key, view),
  });
}

/** A field's value on a model or a row. */
export function readProperty(
  plan: ModelPlan,
  { property, accessor }: FieldPlan,
  source: Values,
  walk: Walk,
): unknown {
  const isRowGetter = accessor?.get && !isInstance(plan, source);
  try {
    // A row's own value stands in for a setter's state, but a computed value is computed afresh.
    const computes = isRowGetter && (property in source ? !accessor.set : !walk.partial);
    return computes ? accessor.get?.call(viewOf(plan, source)) : read(source, property);
  } catch (error) {
    // A getter cannot read `#private` state from a row.
    if (isRowGetter && (accessor.set || property in source)) return source[property];
    return failThrown(walk, 'the getter', error);
  }
}

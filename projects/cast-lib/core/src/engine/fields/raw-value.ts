import { failThrown, failType } from '../fail';
import { once } from '../sequence';
import { isRecord, read, Values } from '../values';
import type { Walk } from '../walk';
import type { FieldPlan } from './layout';

/** Where a field is in this data: at its name or path, else at the first alias that is there. */
export function placeIn(data: Values, { receivePath, options }: FieldPlan): string[] {
  const alias =
    options.aliases && valueAt(data, receivePath) === undefined
      ? options.aliases.find((key) => read(data, key) !== undefined)
      : undefined;
  return alias === undefined ? receivePath : [alias];
}

/** A field's value as the wire has it. */
export function rawValue(data: Values, field: FieldPlan, walk: Walk): unknown {
  const { from } = field.options;
  if (!from) return valueAt(data, placeIn(data, field), walk);
  const compute = (): unknown => {
    try {
      return from(data, walk.options.context);
    } catch (error) {
      return failThrown(walk, '`from`', error);
    }
  };
  return once(compute, data, walk, from);
}

function valueAt(data: Values, path: string[], walk?: Walk): unknown {
  let value: unknown = data;
  for (const key of path) {
    if (value == null) break;
    if (!isRecord(value)) return walk && failType(walk, 'an object above it', value);
    value = read(value, key);
  }
  return value;
}

import { assignKey, setProperty } from '../build-model';
import { visitChildren } from '../children';
import type { Runner } from '../codec';
import { failType } from '../fail';
import { layoutOf } from '../fields/layout';
import { beginModel, finishModel } from '../fields/receive-fields';
import type { ModelPlan } from '../model-plan';
import { isRecord, orUndefined, put } from '../values';
import { FAILED, Walk } from '../walk';
import { restoreLoose } from './loose-values';
import { isFieldTag } from './tags';

/** A property that the snapshot lacks, such as a field added since, keeps the constructor's value. */
export function restoreModel(plan: ModelPlan, snapshot: unknown, walk: Walk): unknown {
  if (!isRecord(snapshot)) return failType(walk, 'an object', snapshot);
  const model = beginModel(plan, walk);
  if (model === FAILED) return FAILED;
  const { fields } = layoutOf(plan);

  const valid = visitChildren(snapshot, Object.keys(snapshot), walk, (key) => {
    const field = fields.find(({ property }) => property === key);
    if (!field && plan.specs && walk.isTag?.(snapshot, key)) return undefined;
    const stored = snapshot[key];
    const value = field ? restoreField(field.codec, stored, walk) : restoreLoose(stored, walk);
    if (value === FAILED) return FAILED;
    const isSettable = field && (!field.accessor || field.accessor.set);
    if (!isSettable) return assignKey(plan, model, key, value, walk);
    // A setter may refuse the `undefined` that its getter started with.
    if (value === undefined) return orUndefined(() => put(model, key, value));
    return setProperty(model, key, value, walk);
  });
  return valid ? finishModel(plan, model, walk) : FAILED;
}

function restoreField(codec: Runner, stored: unknown, walk: Walk): unknown {
  if (!isFieldTag(stored)) return stored === null ? null : codec.receive(stored, walk);
  return (stored.$cast === 'raw' ? restoreLoose : codec.receive)(stored.value, walk);
}

import type { ModelPlan } from '../model-plan';
import { once } from '../sequence';
import { isPromise, Values } from '../values';
import { Check, checkStep, Verdict } from '../verdict';
import type { Walk } from '../walk';
import { layoutOf } from './layout';
import { placeIn } from './raw-value';

/** Runs a model's `check`, on `view` if the model is only a row. */
export function checkModel(plan: ModelPlan, model: Values, walk: Walk, view = model): unknown {
  const { check } = plan.options;
  if (!check) return model;
  const isMissing = (key: string): boolean => !!plan.specs?.has(key) && view[key] === undefined;
  const judge: Check<unknown> = (_model, context) =>
    walk.partial && [...(plan.specs?.keys() ?? [])].some(isMissing)
      ? checkPart(check, view, isMissing, context)
      : check(view, context);
  return once(checkStep(judge), model, walk, check);
}

/** Runs a model's `check`, which names properties, and puts its issues where `data` has them. */
export function checkReceived(plan: ModelPlan, model: Values, data: Values, walk: Walk): unknown {
  const mark = walk.issues.length;
  const result = checkModel(plan, model, walk);
  for (const issue of walk.issues.slice(mark)) {
    const field = layoutOf(plan).fields.find(({ property }) => property === issue.path[0]);
    if (field) issue.path = [...placeIn(data, field), ...issue.path.slice(1)];
  }
  return result;
}

/** A part of a model cannot be judged by a field that it lacks, so such a verdict is set aside. */
function checkPart(
  check: Check<unknown>,
  part: Values,
  isMissing: (key: string) => boolean,
  context: unknown,
): ReturnType<Check<unknown>> {
  let lacking = false;
  const watched = new Proxy(part, {
    get(_part, key: string): unknown {
      lacking ||= isMissing(key);
      return part[key];
    },
  });
  const answer = (verdict: Verdict | void): Verdict | void => lacking || verdict;
  const excuse = (error: unknown): true => {
    // Nor by a method that reads `#private` state, which the proxy does not have.
    if (lacking || error instanceof TypeError) return true;
    throw error;
  };
  try {
    const verdict = check(watched, context);
    return isPromise(verdict) ? verdict.then(answer, excuse) : answer(verdict);
  } catch (error) {
    return excuse(error);
  }
}

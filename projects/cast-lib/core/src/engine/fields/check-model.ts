import type { ModelPlan } from '../model-plan';
import { once } from '../sequence';
import { isPromise, Values } from '../values';
import { Check, checkStep, Verdict } from '../verdict';
import type { Walk } from '../walk';

/** Runs a model's `check`, on `view` if the model is only a row. */
export function checkModel(plan: ModelPlan, model: Values, walk: Walk, view = model): unknown {
  const { check } = plan.options;
  if (!check) return model;
  const judge: Check<unknown> = (_model, context) =>
    walk.partial ? checkPart(plan, check, view, context) : check(view, context);
  return once(checkStep(judge), model, walk, check);
}

/** A part of a model cannot be judged by a field that it lacks, so such a verdict is set aside. */
function checkPart(
  plan: ModelPlan,
  check: Check<unknown>,
  part: Values,
  context: unknown,
): ReturnType<Check<unknown>> {
  let lacking = false;
  const watched = new Proxy(part, {
    get(_part, key: string): unknown {
      lacking ||= part[key] === undefined && !!plan.specs?.has(key);
      return part[key];
    },
  });
  const answer = (verdict: Verdict | void): Verdict | void => lacking || verdict;
  const excuse = (error: unknown): true => {
    if (lacking) return true;
    throw error;
  };
  try {
    const verdict = check(watched, context);
    return isPromise(verdict) ? verdict.then(answer, excuse) : answer(verdict);
  } catch (error) {
    return excuse(error);
  }
}

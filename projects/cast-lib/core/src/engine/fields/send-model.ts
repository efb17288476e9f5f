import { failType } from '../fail';
import { ModelPlan, planOfValue } from '../model-plan';
import type { CastOptions } from '../options';
import { intercept, isInstance } from '../receive-model';
import { copyToSend, isSealed } from '../send-copy';
import { once, settle, unchanged } from '../sequence';
import { isObject, isRecord } from '../values';
import { FAILED, ModelVisitor, Step, newWalk, Walk } from '../walk';
import { sendAny } from './any-value';
import { sendFields } from './send-fields';

/** A walk over values in memory, which may hold cycles. */
export function outboundWalk(options: CastOptions, visitModel: ModelVisitor = sendModel): Walk {
  const walk = newWalk(options, visitModel);
  walk.ancestors = [];
  // A cleared input leaves `''` behind, but a `null` in memory was put there on purpose.
  walk.blanks = [''];
  return walk;
}

/** The plan of the subclass that a value is an instance of, else the declared one. */
export function actualPlan(declared: ModelPlan, value: unknown, walk: Walk): ModelPlan {
  if (!declared.type || !isObject(value) || value.constructor === declared.type) return declared;
  if (isInstance(declared, value)) return planOfValue(value) ?? declared;
  // A row is allowed, but in a union no exact fit.
  walk.conversions++;
  return declared;
}

/** A model or a row to wire data, through its interceptor and then `general`. */
export function sendModel(
  declared: ModelPlan,
  value: unknown,
  walk: Walk,
  general?: Step,
): unknown {
  return sendAs(actualPlan(declared, value, walk), value, walk, general);
}

/** Like `sendModel`, but what only a subclass declares is not sent. */
export function sendDeclared(declared: ModelPlan, value: unknown, walk: Walk): unknown {
  const actual = actualPlan(declared, value, walk);
  return sendAs(declared.specs?.size ? declared : actual, value, walk);
}

function sendAs(plan: ModelPlan, value: unknown, walk: Walk, general?: Step): unknown {
  if (!isRecord(value)) return failType(walk, 'an object', value);
  const { interceptor } = plan;
  if (!(interceptor?.send || general) || isSealed(value)) return encode(plan, value, walk);
  const interceptCopy: Step = () => {
    const copy = copyToSend(value, walk);
    return copy === FAILED
      ? FAILED
      : settle(intercept(interceptor, 'send', copy), walk, general ?? unchanged);
  };
  const intercepted = once(interceptCopy, value, walk, interceptor);
  return intercepted === FAILED ? FAILED : encode(plan, intercepted, walk);
}

/** A model or a row to wire data, without its interceptor. */
export function encodeModel(declared: ModelPlan, value: unknown, walk: Walk): unknown {
  return isRecord(value)
    ? encode(actualPlan(declared, value, walk), value, walk)
    : failType(walk, 'an object', value);
}

function encode(plan: ModelPlan, value: unknown, walk: Walk): unknown {
  return plan.specs && isRecord(value) ? sendFields(plan, value, walk) : sendAny(value, walk);
}

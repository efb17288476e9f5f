import { CastError } from '../../errors/cast-error';
import { mapItems, visitChildren } from '../children';
import type { Runner } from '../codec';
import { shallowCopy } from '../copy';
import { ModelPlan, planOfValue } from '../model-plan';
import { run, start } from '../run';
import { isSealed, SEAL } from '../send-copy';
import { settle } from '../sequence';
import { isPlain, isRecord, orUndefined, Values } from '../values';
import { FAILED, Step, Walk } from '../walk';
import { raise } from '../attempt';
import { layoutOf } from './layout';
import { rememberEncodings } from './remember-encodings';
import { sendFields } from './send-fields';
import { outboundWalk } from './send-model';

/** Unfreezes a copy, and lets a spread see its declared accessors. */
export function open(copy: Values): Values {
  const twin: Values = Object.isExtensible(copy)
    ? copy
    : Object.setPrototypeOf({ ...copy }, Object.getPrototypeOf(copy));
  const plan = planOfValue(copy);
  for (const { property, accessor } of plan ? layoutOf(plan).fields : []) {
    if (!accessor?.get) continue;
    // An unfrozen twin has no `#private` state, so there the frozen copy answers.
    const get = (): unknown => orUndefined(() => accessor.get?.call(twin)) ?? copy[property];
    Object.defineProperty(twin, property, {
      ...accessor,
      enumerable: true,
      ...(twin !== copy && { get }),
    });
  }
  return twin;
}

/**
 * Gives each declared model in a value a `toJSON` that encodes it, and notes its issues on the
 * walk. `codec` is what the value was before an interceptor spread it, or is a part of.
 */
export function seal(value: unknown, walk: Walk, codec?: Runner): unknown {
  const seen = new Map<unknown, unknown>();
  const visit = (child: unknown, given?: Runner): unknown => {
    if (seen.has(child)) return seen.get(child);
    seen.set(child, child);
    let result = child;
    if (Array.isArray(child)) {
      const items = mapItems(child, walk, (item) => visit(item));
      if (items === FAILED || items.some((item, index) => item !== child[index])) result = items;
    } else if (isRecord(child) && !isSealed(child)) {
      const ownPlan = planOfValue(child);
      const plan = ownPlan?.specs ? ownPlan : given?.traits.model;
      if (plan ? plan.specs : given) result = sealModel(child, walk, plan, given);
      else if (ownPlan || isPlain(child) || child === value) result = sealChildren(child);
    }
    seen.set(child, result);
    return result;
  };
  const sealChildren = (parent: Values): unknown => {
    let result = parent;
    const valid = visitChildren(parent, Object.keys(parent), walk, (key) => {
      const child = visit(parent[key]);
      if (child !== parent[key] && child !== FAILED) {
        if (result === parent) result = writable(parent, walk);
        result[key] = child;
      }
      return child;
    });
    return valid ? result : FAILED;
  };
  // A Promise from an interceptor would leave as `{}`.
  return codec?.traits.model?.specs
    ? settle(value, walk, () => visit(value, codec))
    : visit(value, codec);
}

/** An interceptor may return an object that is not our copy, which is not ours to change. */
function writable(value: Values, walk: Walk): Values {
  return open(walk.origins?.has(value) ? value : shallowCopy(value));
}

function sealModel(value: Values, walk: Walk, plan?: ModelPlan, codec?: Runner): Values {
  const model = writable(value, walk);
  const options = { ...walk.options, partial: walk.partial };
  const remembering = rememberEncodings();
  // Without its `toJSON`, so that the codec runs the interceptor of the class that it picks.
  const sendBare: Step = (source, encoding) =>
    codec?.send({ ...(source as Values), toJSON: undefined }, encoding);
  const encode: Step = (source, encoding) =>
    plan
      ? sendFields(plan, source as Values, encoding, remembering)
      : remembering(sendBare, source, encoding);

  function toJSON(this: unknown): unknown {
    // The caller is told that nothing was sent, so the method cannot mend the model.
    if (walk.issues.length) throw new CastError(walk.issues);
    return run(encode, this, outboundWalk(options));
  }
  model['toJSON'] = Object.assign(toJSON, { [SEAL]: true });
  walk.sealed = true;

  const check = outboundWalk(options);
  start(encode, model, check);
  raise(check.issues, walk);
  return model;
}

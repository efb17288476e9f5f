import type { Shape } from 'cast-lib/core';
import { appWalk, settings } from '../config/provide-casting';
import { warnOfDeadUnwrap } from '../diagnostics';
import {
  applyShape,
  defineCodec,
  FAILED,
  isRecord,
  planShape,
  run,
  Runner,
  shallowCopy,
  Step,
  unwrap,
} from '../engine';
import { ModelSource, resolveModel } from '../service/model-source';
import { castEntry } from './cast-response-container';
import type { CastOptionContract, CastResponseContract } from './contracts';

/** What is written on a method. */
export interface MethodCast {
  name: string | symbol;
  model: ModelSource | undefined;
  options: CastResponseContract | undefined;
}

const DEFAULT_OPTIONS: CastResponseContract = { fallback: '$default', unwrap: 'rs' };

const passGenerally: Step = (body, { general }) =>
  general && isRecord(body) ? general(shallowCopy(body)) : body;

const NO_CLASS: Runner = /* @__PURE__ */ defineCodec('unknown', {}, () => passGenerally);

export function castBody(body: unknown, method: MethodCast, service: unknown): unknown {
  const { name, model, options = DEFAULT_OPTIONS } = method;
  const named = castEntry(service, name);
  const entry = model === undefined ? (named ?? castEntry(service, options.fallback)) : undefined;
  const envelope = envelopeOf(method, named, entry);

  const step: Step = (wrapped, walk) => {
    const data = unwrap(wrapped, envelope, walk);
    if (data === FAILED || data == null) return data;
    const codec = resolveModel(model ?? entry?.model, service) ?? NO_CLASS;
    return applyShape(planShape(options.shape as Shape, entry?.shape as Shape), data, walk, codec);
  };
  return run(step, body, appWalk(options), String(name));
}

function envelopeOf(
  { options }: MethodCast,
  named: CastOptionContract | undefined,
  inUse: CastOptionContract | undefined,
): string | undefined {
  if (settings.unwrap !== undefined) {
    return options?.unwrap ?? (named ?? inUse)?.unwrap ?? settings.unwrap;
  }
  // The rule of cast-response, which apps depend on until they name their envelope.
  const envelope = (options ?? DEFAULT_OPTIONS).unwrap || named?.unwrap;
  if (!named && envelope !== inUse?.unwrap) warnOfDeadUnwrap(inUse);
  return envelope;
}

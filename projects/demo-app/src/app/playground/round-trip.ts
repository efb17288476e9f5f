import { cast, CastError, Issue, serialize } from 'cast-lib';
import type { Example } from './examples';
import { findJsonMistake } from './json-mistake';

/** As much as came of a text: a later step is absent if an earlier one failed. */
export interface RoundTrip {
  mistake?: string;
  issues: { path: string; code: string; message: string }[];
  received?: { model: unknown };
  body?: string;
}

/** Receives a JSON text as the example's type, and sends the result back. */
export function roundTrip({ type, shape }: Example, text: string): RoundTrip {
  const trip: RoundTrip = { issues: [] };
  const report = (issues: readonly Issue[]): void => {
    trip.issues.push(...issues.map((issue) => ({ ...issue, path: pathText(issue.path) })));
  };
  try {
    trip.mistake = findJsonMistake(text);
    if (trip.mistake) return trip;
    const model = cast(type, JSON.parse(text), { shape, onIssues: report });
    trip.received = { model };
    trip.body = JSON.stringify(serialize(type, model), null, 2);
  } catch (error) {
    if (error instanceof CastError) report(error.issues);
    else trip.mistake = `This text cannot be read: ${error}`;
  }
  return trip;
}

function pathText(path: Issue['path']): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return steps.join('').replace(/^\./, '') || '(the whole value)';
}

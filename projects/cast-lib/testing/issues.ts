import { CastError } from 'cast-lib/core';

/** The code and the dotted path of each issue in the `CastError` that `run` throws. */
export function issuesOf(run: () => unknown): [code: string, path: string][] {
  try {
    run();
  } catch (error) {
    if (!(error instanceof CastError)) throw error;
    return error.issues.map(({ code, path }) => [code, path.join('.')]);
  }
  throw new Error('Expected a CastError, but nothing was thrown');
}

import { CastError } from 'cast-lib/core';

/** The codes of the issues that `run` throws; none if it succeeds. Other errors pass through. */
export function codesOf(run: () => unknown): string[] {
  try {
    run();
    return [];
  } catch (error) {
    if (!(error instanceof CastError)) throw error;
    return error.issues.map(({ code }) => code);
  }
}

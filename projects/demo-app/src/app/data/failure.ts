import { HttpErrorResponse } from '@angular/common/http';
import { CastError } from 'cast-lib';
import { Problem } from '../models/problem';

/** An error, in words for a reader. */
export interface Failure {
  status: number;
  title: string;
  detail: string;
}

const NONSENSE = { status: 502, title: 'The API sent something unexpected' };

/** The problem that `castErrorTo` put into an error, if the body was one. */
export function problemIn(error: unknown): Problem | undefined {
  return error instanceof HttpErrorResponse && error.error instanceof Problem
    ? error.error
    : undefined;
}

export function failureOf(error: unknown): Failure {
  const problem = problemIn(error);
  if (problem) return problem;
  if (error instanceof CastError) return { ...NONSENSE, detail: error.message };
  if (!(error instanceof HttpErrorResponse)) {
    return { status: 500, title: 'Something went wrong', detail: String(error) };
  }
  if (error.status >= 200 && error.status < 300) {
    return { ...NONSENSE, detail: 'Its answer is not JSON.' };
  }
  return {
    status: 502,
    title: 'The API is not available',
    detail: error.status
      ? `The request ended with status ${error.status}.`
      : 'There is no connection.',
  };
}

import type { Issue } from '../errors/issue';
import { fail } from './fail';
import { FAILED, isRecoverable, Step, Walk } from './walk';

/** Why an attempt failed. */
export class Refusal {
  constructor(readonly issues: Issue[]) {}
}

/**
 * Tries a step without blaming the walk for it. Gives the value, a `Refusal`, or `FAILED` when the
 * failure may not be hidden: a limit, a cycle, or an answer that is still awaited.
 */
export function attempt(step: Step, value: unknown, walk: Walk): unknown {
  const { issues, tolerant, waiting } = walk;
  const found: Issue[] = (walk.issues = []);
  walk.tolerant = false;
  walk.waiting = 0;
  const result = step(value, walk);
  const refused = result === FAILED && isRecoverable(walk);
  walk.issues = issues;
  walk.tolerant = tolerant;
  walk.waiting += waiting;
  if (walk.halted) raise(found.slice(-1), walk);
  return refused ? new Refusal(found) : result;
}

/** Records issues that were found elsewhere as this walk's own. */
export function raise(issues: readonly Issue[], walk: Walk): typeof FAILED {
  for (const issue of issues) fail(walk, issue.code, issue.message, issue);
  return FAILED;
}

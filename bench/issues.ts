import { createRequire } from 'node:module';

interface Definition {
  examples: { issue?: Record<string, unknown> }[];
}

/** A JSON list of the real issues of `@octokit/webhooks-examples` (MIT), each once. */
export function realIssues(): string {
  const definitions: Definition[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const issues = definitions.flatMap(({ examples }) => examples.map(({ issue }) => issue));
  // The events about pinning hold only part of an issue.
  return JSON.stringify(issues.filter((issue) => issue?.['state']));
}

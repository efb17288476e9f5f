// The payloads are those of @octokit/webhooks-examples (MIT), contributed by its community.
import { createRequire } from 'node:module';
import { startServer } from './server';

const webhooks: { examples: object[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

export const payloads = webhooks.flatMap(({ examples }) => examples);

/** Serves all payloads as a list and in an envelope, and each one by its index. */
export function startWebhookServer() {
  const answers = new Map<string, unknown>([
    ['GET /events', payloads],
    ['GET /events/search', { result: { items: payloads } }],
    ...payloads.map((payload, index) => [`GET /events/${index}`, { rs: payload }] as const),
  ]);
  return startServer(({ route, body }) =>
    route === 'POST /events' ? JSON.parse(body) : answers.get(route),
  );
}

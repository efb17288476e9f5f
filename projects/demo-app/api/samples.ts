import type { RequestHandler } from 'express';
import { createRequire } from 'node:module';
import { sendNotFound } from './problems';
import written from './samples.json';

interface Webhook {
  name: string;
  examples: { action?: string }[];
}

// Real payloads, collected by the Octokit project (MIT).
const webhooks: Webhook[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
const github = webhooks
  .find(({ name }) => name === 'issues')
  ?.examples.find(({ action }) => action === 'opened');

const samples = new Map<unknown, unknown>(Object.entries({ ...written, github }));

/** The JSON that an example of the playground starts with, indented for editing. */
export const sendSample: RequestHandler = ({ params }, response) => {
  const sample = samples.get(params['name']);
  if (!sample) return sendNotFound(response);
  response.type('json').send(JSON.stringify(sample, null, 2));
};

import type { RequestHandler } from 'express';
import { request as send } from 'node:http';
import { pipeline } from 'node:stream';

/** Does for the production build what `proxy.conf.json` does for the dev server. */
export function forwardTo(origin: URL): RequestHandler {
  return (request, response) => {
    const { method, headers, originalUrl: path } = request;
    const forwarded = send(origin, { method, headers, path }, (answer) => {
      response.writeHead(answer.statusCode ?? 502, answer.headers);
      pipeline(answer, response, () => forwarded.destroy());
    });
    forwarded.on('error', () => (response.headersSent ? response.end() : response.sendStatus(502)));
    request.pipe(forwarded);
  };
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  /** Such as `POST /orders`. */
  route: string;
  contentType: string | undefined;
  body: string;
}

/** A JSON server that keeps each request. It gives a 404 where `answer` gives nothing. */
export async function startServer(answer: (request: Received) => unknown) {
  const requests: Received[] = [];
  const server = createServer(async (request, response) => {
    const received = {
      route: `${request.method} ${request.url}`,
      contentType: request.headers['content-type'],
      body: await text(request),
    };
    requests.push(received);
    const body = answer(received);
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': 'application/json' });
    response.end(JSON.stringify(body === undefined ? { title: 'Not found' } : body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    stop: () => server.close().closeAllConnections(),
  };
}

import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { forwardTo } from './forward-to';

// Angular puts the styles of components inline. Scripts get no exception, and so no `eval`.
const CONTENT_SECURITY_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'";

const angular = new AngularNodeAppEngine();
const app = express();

app.use('/api', forwardTo(new URL(process.env['API_ORIGIN'] ?? 'http://127.0.0.1:4300')));
app.use(express.static(join(import.meta.dirname, '../browser'), { index: false, redirect: false }));
app.use(async (request, response, next) => {
  const page = await angular.handle(request);
  if (!page) return next();
  response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
  await writeResponseToNodeResponse(page, response);
});

if (isMainModule(import.meta.url)) {
  const server = app.listen(Number(process.env['PORT'] ?? 4200), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Demo at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}

/** The dev server renders through this. */
export const reqHandler = createNodeRequestHandler(app);

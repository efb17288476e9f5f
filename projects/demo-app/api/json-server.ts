import type { Express, Request, RequestHandler, Response } from 'express';
import { createRequire } from 'node:module';

export type Row = Record<string, unknown>;
export type Database = Record<string, Row[]>;

/** The part of json-server that the API uses; the package has no types. */
interface JsonServer {
  bodyParser: RequestHandler[];
  create(): Express;
  router(
    database: Database,
    options: { foreignKeySuffix: string },
  ): RequestHandler & { render(request: Request, response: Response): void };
}

export const jsonServer: JsonServer = createRequire(import.meta.url)('json-server');

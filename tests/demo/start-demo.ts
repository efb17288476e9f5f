import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { WatchedApi } from './watched-api';

const SERVER = fileURLToPath(new URL('../../dist/demo-app/server/server.mjs', import.meta.url));

export interface RunningDemo {
  origin: string;
  api: WatchedApi;
  stop(): void;
}

/** Starts the API and, in a process of its own, the production build of the demo. */
export async function startDemo(): Promise<RunningDemo> {
  const api = new WatchedApi();
  const server = spawn(process.execPath, [SERVER], {
    // Far east of the browser, so that a day which shifts with the zone would show.
    env: { ...process.env, PORT: '0', API_ORIGIN: await api.listen(), TZ: 'Pacific/Auckland' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = (): void => {
    server.kill();
    api.close();
  };
  for await (const line of createInterface(server.stdout)) {
    const origin = /^Demo at (.+)/.exec(line)?.[1];
    if (origin) return { origin, api, stop };
  }
  stop();
  throw new Error('The demo ended before it listened. Build it with `npx ng build demo-app`.');
}

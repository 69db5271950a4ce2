// The platform under Node, with the listening page beside it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { createApp, type AppOptions } from './app.ts';
import { addListeningPage } from './listening-page.ts';

export interface RunningPlatform {
  url: string;
  close(): Promise<void>;
}

/** Without a PUBLIC_URL, the address that it listens on is the one. */
export async function startServer(
  options: AppOptions,
  port: number,
  host = '127.0.0.1',
): Promise<RunningPlatform> {
  const server = createServer({ keepAliveTimeout: 65_000 }).listen({ port, host, backlog: 2048 });
  await once(server, 'listening');
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const config = { ...options.config, publicUrl: options.config.publicUrl ?? url };
  const app = createApp({ ...options, config });
  addListeningPage(app);
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void listener(request, response));
  return {
    url,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

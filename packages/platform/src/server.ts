// The platform under Node, with the listening page beside it.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { createServer, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { createApp, type AppOptions } from './app.ts';
import { giveBack } from './cache/read-buffers.ts';
import { addListeningPage } from './listening-page.ts';
import { createServices, type Services } from './services.ts';
import { waitAtMost } from './wait-at-most.ts';

export interface RunningPlatform {
  url: string;
  services: Services;
  /** Takes no more connections, and gives the replies under way this long to finish. */
  close(drainMs?: number): Promise<void>;
}

/** Hands each chunk back to the cache once the socket has taken all of it. */
class RecyclingResponse extends ServerResponse {
  override write(chunk: unknown, ...rest: unknown[]): boolean {
    if (!(chunk instanceof Uint8Array) || rest.length > 0) return super.write(chunk, ...(rest as []));
    return super.write(chunk, (error) => {
      if (!error) giveBack(chunk);
    });
  }
}

/** Another server may have taken a sync, or the last sweep may have failed. */
const sweepEveryMs = 60_000;
/** A database that hangs must not keep the server from stopping. */
const lastPlaysMs = 1500;

/** Without a PUBLIC_URL, the address that it listens on is the one. Without a CACHE_DIR, the cache lasts until it closes. */
export async function startServer(
  options: AppOptions,
  port: number,
  host = '127.0.0.1',
): Promise<RunningPlatform> {
  const server = createServer({ keepAliveTimeout: 65_000, ServerResponse: RecyclingResponse }).listen({
    port,
    host,
    backlog: 2048,
  });
  await once(server, 'listening');
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const temporaryFolder = join(tmpdir(), `label-vault-cache-${randomUUID()}`);
  const { publicUrl = url, cache } = options.config;
  const config = {
    ...options.config,
    publicUrl,
    cache: { ...cache, folder: cache.folder ?? temporaryFolder },
  };
  const services = createServices({ ...options, config });
  const app = createApp({ ...options, ...services });
  addListeningPage(app, cache.bucket?.origin, config.fanAuth?.url);
  const sweeps = setInterval(() => void services.files.sweep(), sweepEveryMs).unref();
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void listener(request, response));
  return {
    url,
    services,
    async close(drainMs = 0) {
      const closed = once(server.close(), 'close');
      clearInterval(sweeps);
      // A connection that is kept alive would stay open after its reply.
      const closingIdle = setInterval(() => server.closeIdleConnections(), 20);
      await waitAtMost(drainMs, closed);
      clearInterval(closingIdle);
      server.closeAllConnections();
      services.files.close();
      await closed;
      await waitAtMost(lastPlaysMs, services.plays.settled());
      await rm(temporaryFolder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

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
import { createServices } from './services.ts';

export interface RunningPlatform {
  url: string;
  close(): Promise<void>;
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
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      clearInterval(sweeps);
      services.files.close();
      await closed;
      await rm(temporaryFolder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

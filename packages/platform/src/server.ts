// The platform under Node, with the listening page beside it.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import mime from 'mime';
import { createApp, type AppOptions } from './app.ts';
import { notFound } from './errors.ts';

export interface RunningPlatform {
  url: string;
  close(): Promise<void>;
}

const pageFolder = join(import.meta.dirname, '../../player/public');

async function pageFile(file: string): Promise<Response> {
  const content = await readFile(join(pageFolder, file), 'utf8').catch(() => Promise.reject(notFound()));
  const headers = {
    'content-type': `${mime.getType(file) ?? ''}; charset=utf-8`,
    'content-security-policy':
      "default-src 'self'; img-src blob: data:; media-src blob:; frame-ancestors 'none'; base-uri 'none'",
    'x-content-type-options': 'nosniff',
  };
  return new Response(content, { headers });
}

function addListeningPage(app: Hono): void {
  app.get('/listen', (c) => c.redirect(`listen/${new URL(c.req.url).search}`));
  app.get('/listen/', () => pageFile('index.html'));
  app.get('/listen/:file{[a-z]+[.](?:js|css)}', (c) => pageFile(c.req.param('file')));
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

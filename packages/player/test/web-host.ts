// A plain web host for public/, on another origin than the platform's.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';

const types = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** Returns its origin. Every folder has the files, and `/` is a page with nothing but an audio element. */
export async function hostPage(apiUrl) {
  const server = createServer(async ({ url }, response) => {
    if (url === '/') return response.setHeader('content-type', 'text/html').end('<audio></audio>');
    const name = basename(url.replace(/\?.*/, '').replace(/\/$/, '/index.html'));
    const text = await readFile(new URL(`../public/${name}`, import.meta.url), 'utf8').catch(() => undefined);
    if (text === undefined) return response.writeHead(404).end();
    response
      .setHeader('content-type', types[extname(name)])
      .end(text.replace('content=".."', `content="${apiUrl}"`));
  }).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

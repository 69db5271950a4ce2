// Serves the files of packages/player/public at /listen/.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Hono } from 'hono';
import { etag } from 'hono/etag';
import mime from 'mime';
import { notFound } from './errors.ts';
import { installation } from './installation.ts';

const { pageFolder } = installation;

/** A worker is bound by the policy that its own script came with, so every file carries it. */
function policyFor(origins: string[]): string {
  return [
    "default-src 'self'",
    ["connect-src 'self'", ...origins].join(' '),
    'img-src blob: data:',
    "media-src 'self' blob:",
    "frame-ancestors 'none'",
    "base-uri 'none'",
  ].join('; ');
}

/** `bucketOrigin` is where the stream routes redirect to, if the cache is in a bucket. Fans sign in at `authUrl`. */
export function addListeningPage(app: Hono, bucketOrigin?: string, authUrl?: string): void {
  const policy = policyFor([bucketOrigin, authUrl].flatMap((url) => (url ? new URL(url).origin : [])));

  async function pageFile(file: string): Promise<Response> {
    const content = await readFile(join(pageFolder, file), 'utf8').catch(() => Promise.reject(notFound()));
    const headers = {
      'content-type': `${mime.getType(file) ?? ''}; charset=utf-8`,
      // Kept, and checked at each visit, so that a page never meets the script of an earlier version.
      'cache-control': 'no-cache',
      // The policy is part of it, or a browser would keep an old one after the operator adds a bucket.
      etag: `"${createHash('sha256').update(policy).update(content).digest('base64url')}"`,
      'content-security-policy': policy,
      'x-content-type-options': 'nosniff',
    };
    return new Response(content, { headers });
  }

  app.get('/listen', (c) => c.redirect(`listen/${new URL(c.req.url).search}`));
  app.use('/listen/*', etag());
  app.get('/listen/', () => pageFile('index.html'));
  app.get('/listen/:file{[a-z]+[.](?:js|css)}', (c) => pageFile(c.req.param('file')));
}

// What the fans' routes share: ids from the path, and which replies a CDN may keep.
import type { Context, MiddlewareHandler } from 'hono';
import { notFound } from '../errors.ts';
import { areIds } from './live-assets.ts';

export function idsOf(c: Context, ...names: string[]): string[] {
  const ids = names.map((name) => c.req.param(name) ?? '');
  if (!areIds(...ids)) throw notFound();
  return ids;
}

/** A take-down must reach fans within a minute, and a browser must ask every time. */
const sharedBriefly = 'public, max-age=0, s-maxage=30';

/** Whatever a caller with no token is given is public. A redirect is not kept, since its address expires. */
export const cacheableForStrangers: MiddlewareHandler = async (c, next) => {
  await next();
  const { status, headers } = c.res;
  if (c.req.header('authorization') !== undefined || ![200, 206, 304].includes(status)) return;
  headers.set('cache-control', sharedBriefly);
  headers.append('vary', 'Authorization');
};

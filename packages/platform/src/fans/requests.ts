// What the fans' routes share: the caller, ids from the path, the page's address, and which replies a CDN may keep.
import type { Context, MiddlewareHandler } from 'hono';
import type { Caller } from '../auth/fan-auth.ts';
import type { Config } from '../config.ts';
import { forbidden, notFound, unauthorized } from '../errors.ts';
import { areIds } from '../ids.ts';

export interface FanEnv {
  Variables: { caller: Caller };
}

export type SignedIn = Caller & { user: string };

export function signedIn(c: Context<FanEnv>): SignedIn {
  const { user, link } = c.var.caller;
  if (link) throw forbidden('A private link is for listening only.');
  if (user === undefined) throw unauthorized('Sign in first.');
  return { ...c.var.caller, user };
}

/** A secret goes in the fragment, which browsers send to no server. */
export function listeningUrl(
  { pageUrl, publicUrl = '' }: Config,
  query: Record<string, string>,
  secret: Record<string, string>,
): string {
  return `${pageUrl ?? `${publicUrl}/listen/`}?${String(new URLSearchParams(query))}#${String(new URLSearchParams(secret))}`;
}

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

import { randomUUID } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import { outageCode } from '../db/database.ts';
import { ApiError } from '../errors.ts';
import { describeFailure } from '../log.ts';
import type { Services } from '../services.ts';

const methods = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']);

const vaultLabels = new WeakMap<Request, string>();

/** A vault's path names no label, so the log is told which one the credential stood for. */
export function noteLabel(request: Request, labelId: string): void {
  vaultLabels.set(request, labelId);
}

function causeOf(error: Error): string {
  if (error instanceof ApiError) return error.code;
  const outage = outageCode(error);
  return outage ? `database ${outage}` : describeFailure(error);
}

export function requestLog({ logRequest }: Services): MiddlewareHandler {
  // Anything can stand in a label's place in a path, a secret too. So only a label that has served something is named.
  const realLabels = new Set<string>();

  return async (c, next) => {
    const start = performance.now();
    await next();
    const { status, headers } = c.res;
    const id = randomUUID();
    headers.set('x-request-id', id);
    const pattern = matchedRoutes(c).find(({ method }) => method !== 'ALL')?.path;
    const [, named] = /\/v1\/labels\/([^/]+)\//.exec(c.req.path) ?? [];
    // The way to sign in is the same for all labels, and is given without looking one up.
    if (named && pattern && status < 400 && !pattern.endsWith('/sign-in')) realLabels.add(named);
    logRequest({
      method: methods.has(c.req.method) ? c.req.method : 'OTHER',
      route: pattern?.replace(/\{[^/]*\}/g, '') ?? null,
      status,
      duration_ms: Math.round((performance.now() - start) * 10) / 10,
      label: named && realLabels.has(named) ? named : vaultLabels.get(c.req.raw),
      request_id: id,
      error: c.error && causeOf(c.error),
    });
  };
}

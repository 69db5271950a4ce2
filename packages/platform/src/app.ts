// The whole platform as one Request → Response application, the same under Node and Deno.
import { Hono } from 'hono';
import { ApiError, notFound, unavailable } from './errors.ts';
import { fanRoutes } from './fan-routes.ts';
import type { Services } from './services.ts';
import { vaultRoutes } from './vault-routes.ts';

export interface AppOptions
  extends Pick<Services, 'database' | 'config'>, Partial<Pick<Services, 'now' | 'log'>> {
  basePath?: string;
}

/** What is public today may be pulled tomorrow, so no cache keeps anything; and no reply may run as a page. */
const headersOfEveryReply = {
  'cache-control': 'private, no-store',
  'content-security-policy': "sandbox; default-src 'none'; media-src 'self'; img-src 'self'",
  'x-content-type-options': 'nosniff',
};

export function createApp({
  basePath = '/',
  now = Date.now,
  log = console.error,
  ...given
}: AppOptions): Hono {
  const services: Services = { ...given, now, log };
  const app = new Hono();

  app.use(`${basePath.replace(/\/$/, '')}/v1/*`, async (c, next) => {
    await next();
    for (const [name, value] of Object.entries(headersOfEveryReply)) c.res.headers.set(name, value);
  });
  app
    .basePath(basePath)
    .get('/healthz', async (c) => {
      await services.database
        .query('select 1 from label_vault.migrations limit 1')
        .catch((error: unknown) => {
          log(`The database failed the health check: ${String(error)}`);
          throw unavailable('The database is out of reach, or has not been migrated.');
        });
      return c.json({ ok: true });
    })
    .route('/v1', vaultRoutes(services))
    .route('/v1/labels/:label', fanRoutes(services));

  app.notFound(() => {
    throw notFound();
  });
  app.onError((error, c) => {
    if (!(error instanceof ApiError)) log(error.stack ?? error.message);
    const { status, code, message, headers } =
      error instanceof ApiError
        ? error
        : new ApiError(500, 'internal', 'The platform has failed. Try again.');
    return c.json({ error: code, message }, status, headers);
  });
  return app;
}

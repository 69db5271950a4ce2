// The whole platform as one Request → Response application, the same under Node and Deno.
import { Hono } from 'hono';
import { ApiError, notFound, unavailable } from './errors.ts';
import { fanRoutes } from './fan-routes.ts';
import { createServices, type ServiceOptions } from './services.ts';
import { vaultRoutes } from './vault-routes.ts';

export type AppOptions = ServiceOptions & { basePath?: string };

/** No reply may run as a page. */
const securityHeaders = {
  'content-security-policy': "sandbox; default-src 'none'; media-src 'self'; img-src 'self'",
  'x-content-type-options': 'nosniff',
};

export function createApp({ basePath = '/', ...given }: AppOptions): Hono {
  const services = createServices(given);
  const { database, log } = services;
  const app = new Hono();

  app.use(`${basePath.replace(/\/$/, '')}/v1/*`, async (c, next) => {
    await next();
    for (const [name, value] of Object.entries(securityHeaders)) c.res.headers.set(name, value);
    if (!c.res.headers.has('cache-control')) c.res.headers.set('cache-control', 'private, no-store');
  });
  const routes = app.basePath(basePath);
  routes.get('/healthz', async (c) => {
    await database.query('select 1 from label_vault.migrations limit 1').catch((error: unknown) => {
      log(`The database failed the health check: ${String(error)}`);
      throw unavailable('The database is out of reach, or has not been migrated.');
    });
    return c.json({ ok: true });
  });
  routes.route('/v1', vaultRoutes(services));
  routes.route('/v1/labels/:label', fanRoutes(services));

  app.notFound(() => {
    throw notFound();
  });
  app.onError((error, c) => {
    if (error instanceof ApiError) {
      return c.json({ error: error.code, message: error.message }, error.status, error.headers);
    }
    log(error.stack ?? error.message);
    return c.json({ error: 'internal', message: 'The platform has failed. Try again.' }, 500);
  });
  return app;
}

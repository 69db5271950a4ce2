// The whole platform as one Request → Response application, the same under Node and Deno.
import { Hono, type Context } from 'hono';
import { outageCode } from './db/database.ts';
import { ApiError, notFound, unavailable } from './errors.ts';
import { fanRoutes } from './fan-routes.ts';
import { healthCheck } from './http/health.ts';
import { requestLog } from './http/request-log.ts';
import { createServices, type ServiceOptions } from './services.ts';
import { vaultRoutes } from './vault-routes.ts';

export type AppOptions = ServiceOptions & { basePath?: string };

/** No reply may run as a page. */
const securityHeaders = {
  'content-security-policy': "sandbox; default-src 'none'; media-src 'self'; img-src 'self'",
  'x-content-type-options': 'nosniff',
};

function asApiError(error: Error): ApiError {
  if (error instanceof ApiError) return error;
  if (outageCode(error)) {
    return unavailable("The platform's database is not answering. Try again shortly.", 5);
  }
  return new ApiError(500, 'internal', 'The platform has failed. Try again.');
}

function replyWith({ code, message, status, headers }: ApiError, c: Context): Response {
  return c.json({ error: code, message }, status, headers);
}

export function createApp({ basePath = '/', ...given }: AppOptions): Hono {
  const services = createServices(given);
  const app = new Hono();

  app.use(requestLog(services));
  app.use(`${basePath.replace(/\/$/, '')}/v1/*`, async (c, next) => {
    await next();
    for (const [name, value] of Object.entries(securityHeaders)) c.res.headers.set(name, value);
    if (!c.res.headers.has('cache-control')) c.res.headers.set('cache-control', 'private, no-store');
  });
  const routes = app.basePath(basePath);
  routes.get('/healthz', healthCheck(services));
  routes.route('/v1', vaultRoutes({ ...services, database: services.vaultDatabase }));
  routes.route('/v1/labels/:label', fanRoutes(services));

  app.notFound((c) => replyWith(notFound(), c));
  app.onError((error, c) => replyWith(asApiError(error), c));
  return app;
}

// The routes under /v1/labels/{label}.
import { Hono, type Context } from 'hono';
import { cors } from 'hono/cors';
import { fanIdentifier, type Caller } from './auth/fan-auth.ts';
import { bumpRoutes } from './bumps/routes.ts';
import { ApiError, notFound } from './errors.ts';
import { readCatalogPage, readRelease } from './fans/catalog.ts';
import { fileRoutes } from './fans/file-routes.ts';
import { cacheableForStrangers, idsOf, type FanEnv } from './fans/requests.ts';
import { rateLimiter } from './http/rate-limit.ts';
import { areIds } from './ids.ts';
import type { Services } from './services.ts';
import { teamRoutes } from './team/routes.ts';

const defaultLimit = 50;
const maxLimit = 100;

const supabaseClientHeaders = ['apikey', 'x-client-info'];
const rangeHeaders = ['range', 'if-range', 'if-none-match'];
const allowHeaders = ['authorization', ...rangeHeaders, 'content-type', ...supabaseClientHeaders];
const fileHeaders = ['accept-ranges', 'content-range', 'content-disposition', 'etag', 'repr-digest'];
const exposeHeaders = [...fileHeaders, 'link', 'retry-after', 'x-request-id'];

export function fanRoutes(services: Services): Hono<FanEnv> {
  const { database, config, now } = services;
  const identify = fanIdentifier(services);
  const countRequest = rateLimiter(services);

  async function catalog(c: Context<FanEnv>): Promise<Response> {
    const [labelId = ''] = idsOf(c, 'label');
    const { after = '', limit: typed = String(defaultLimit) } = c.req.query();
    if (!/^[1-9]\d*$/.test(typed) || (after !== '' && !areIds(after))) {
      throw new ApiError(400, 'invalid', 'limit is a number from 1, and after is the id of a manifest.');
    }
    const limit = Math.min(maxLimit, Number(typed));
    const { more, ...page } = await readCatalogPage(database, {
      labelId,
      caller: c.var.caller,
      after,
      limit,
      now: now(),
    });
    const next = more
      ? `${config.publicUrl ?? ''}/v1/labels/${labelId}/catalog?limit=${limit}&after=${page.manifests.at(-1)?.id ?? ''}`
      : null;
    return c.json({ ...page, next }, 200, next ? { link: `<${next}>; rel="next"` } : {});
  }

  async function release(c: Context<FanEnv>): Promise<Response> {
    const [labelId = '', manifest = ''] = idsOf(c, 'label', 'manifest');
    return c.json(await readRelease(database, { labelId, caller: c.var.caller, manifest, now: now() }));
  }

  const origin = (name: string): string | null =>
    config.corsOrigins.includes(name) || config.corsOrigins.includes('*') ? name : null;
  const routes = new Hono<FanEnv>();
  routes
    .use(
      cors({
        origin,
        allowMethods: ['GET', 'HEAD', 'POST', 'DELETE'],
        allowHeaders,
        exposeHeaders,
        maxAge: 3600,
      }),
    )
    .use(async (c, next) => {
      let caller: Caller = {};
      try {
        caller = await identify(c.req.raw, idsOf(c, 'label')[0] ?? '');
      } finally {
        // A request with a refused token counts too, as a stranger's.
        countRequest(c, caller);
      }
      c.set('caller', caller);
      await next();
    })
    .get('/sign-in', cacheableForStrangers, (c) => {
      if (!config.fanAuth) throw notFound();
      return c.json(config.fanAuth);
    })
    .get('/catalog', cacheableForStrangers, catalog)
    .get('/manifests/:manifest', cacheableForStrangers, release)
    .route('/manifests/:manifest/assets/:asset', fileRoutes(services))
    .route('/', bumpRoutes(services))
    .route('/', teamRoutes(services));
  return routes;
}

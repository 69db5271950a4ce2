// The routes under /v1/labels/{label}.
import { Hono, type Context } from 'hono';
import { cors } from 'hono/cors';
import { fanIdentifier } from './auth/fan-auth.ts';
import { inSnapshot } from './db/database.ts';
import { ApiError, unauthorized } from './errors.ts';
import { makeCode, redeemCode } from './fans/bumps.ts';
import { readCatalogPage, readRelease } from './fans/catalog.ts';
import { fileRoutes } from './fans/file-routes.ts';
import { areIds } from './fans/live-assets.ts';
import { cacheableForStrangers, idsOf } from './fans/requests.ts';
import type { Services } from './services.ts';

const defaultLimit = 50;
const maxLimit = 100;

const supabaseClientHeaders = ['apikey', 'x-client-info'];
const rangeHeaders = ['range', 'if-range', 'if-none-match'];
const allowHeaders = ['authorization', ...rangeHeaders, 'content-type', ...supabaseClientHeaders];
const fileHeaders = ['accept-ranges', 'content-range', 'content-disposition', 'etag', 'repr-digest'];
const exposeHeaders = [...fileHeaders, 'link', 'retry-after'];

export function fanRoutes(services: Services): Hono {
  const { database, config, now } = services;
  const identify = fanIdentifier(services);

  async function signedIn(c: Context): Promise<string> {
    const user = await identify(c.req.raw);
    if (user === null) throw unauthorized('Sign in first.');
    return user;
  }

  async function catalog(c: Context): Promise<Response> {
    const user = await identify(c.req.raw);
    const [labelId = ''] = idsOf(c, 'label');
    const { after = '', limit: typed = String(defaultLimit) } = c.req.query();
    if (!/^[1-9]\d*$/.test(typed) || (after !== '' && !areIds(after))) {
      throw new ApiError(400, 'invalid', 'limit is a number from 1, and after is the id of a manifest.');
    }
    const limit = Math.min(maxLimit, Number(typed));
    const { more, ...page } = await inSnapshot(database, (queries) =>
      readCatalogPage(queries, { labelId, user, after, limit, now: now() }),
    );
    const next = more
      ? `${config.publicUrl ?? ''}/v1/labels/${labelId}/catalog?limit=${limit}&after=${page.manifests.at(-1)?.id ?? ''}`
      : null;
    return c.json({ ...page, next }, 200, next ? { link: `<${next}>; rel="next"` } : {});
  }

  async function release(c: Context): Promise<Response> {
    const user = await identify(c.req.raw);
    const [labelId = '', manifest = ''] = idsOf(c, 'label', 'manifest');
    return c.json(await readRelease(database, { labelId, user, manifest, now: now() }));
  }

  const origin = (name: string): string | null =>
    config.corsOrigins.includes(name) || config.corsOrigins.includes('*') ? name : null;
  const routes = new Hono();
  routes
    .use(cors({ origin, allowMethods: ['GET', 'HEAD', 'POST'], allowHeaders, exposeHeaders, maxAge: 3600 }))
    .get('/catalog', cacheableForStrangers, catalog)
    .get('/manifests/:manifest', cacheableForStrangers, release)
    .route('/manifests/:manifest/assets/:asset', fileRoutes(services, identify))
    .post('/manifests/:manifest/bumps', async (c) => {
      const user = await signedIn(c);
      const [labelId = '', manifest = ''] = idsOf(c, 'label', 'manifest');
      return c.json(await makeCode(services, labelId, manifest, user), 201);
    })
    .post('/bumps/:code', async (c) => {
      const user = await signedIn(c);
      const [labelId = ''] = idsOf(c, 'label');
      return c.json(await redeemCode(services, labelId, c.req.param('code').toLowerCase(), user));
    });
  return routes;
}

// The routes under /v1/labels/{label}.
import { Hono, type Context } from 'hono';
import { cors } from 'hono/cors';
import type { Role } from '@label-vault/protocol/wire';
import { fanIdentifier } from './auth/fan-auth.ts';
import { inSnapshot, select } from './db/database.ts';
import { ApiError, forbidden, notFound, unauthorized } from './errors.ts';
import { accessTo } from './fans/access.ts';
import { makeCode, redeemCode } from './fans/bumps.ts';
import { readCatalogPage } from './fans/catalog.ts';
import { areIds, liveAssetColumns, liveAssets, type LiveAsset } from './fans/live-assets.ts';
import type { VaultRepository } from './proxy/github-app.ts';
import { serveFile } from './proxy/serve-file.ts';
import { ReleaseStorage } from './proxy/storage.ts';
import type { Services } from './services.ts';

const defaultLimit = 50;
const maxLimit = 100;

const supabaseClientHeaders = ['apikey', 'x-client-info'];
const rangeHeaders = ['range', 'if-range', 'if-none-match'];
const allowHeaders = ['authorization', ...rangeHeaders, 'content-type', ...supabaseClientHeaders];
const fileHeaders = ['accept-ranges', 'content-range', 'content-disposition', 'etag', 'repr-digest'];
const exposeHeaders = [...fileHeaders, 'link', 'retry-after'];

function idsOf(c: Context, ...names: string[]): string[] {
  const ids = names.map((name) => c.req.param(name) ?? '');
  if (!areIds(...ids)) throw notFound();
  return ids;
}

export function fanRoutes(services: Services): Hono {
  const { database, config, now } = services;
  const identify = fanIdentifier(services);
  const storage = new ReleaseStorage(services);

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

  async function file(c: Context, role: Role): Promise<Response> {
    const user = await identify(c.req.raw);
    const [labelId = '', ...keys] = idsOf(c, 'label', 'manifest', 'asset');
    const [held] = await select<LiveAsset & { vault: VaultRepository }>(
      database,
      `select ${liveAssetColumns}, (select json_build_object('name', repository, 'id', repository_id) from label_vault.labels where id = $1) as vault
       from ${liveAssets} and a.manifest = $3 and a.id = $4`,
      [labelId, user, ...keys],
    );
    const access = held && accessTo(held.record, held.standing, now());
    const source = role === 'master' ? held?.record : held?.record.preview;
    if (!held || !access || access.sees === 'nothing' || !source?.stored) throw notFound();

    const saving = role === 'master' && ['1', 'true'].includes(c.req.query('download') ?? '');
    if (!(role === 'master' ? access.streams : access.playsPreview)) {
      throw forbidden(
        held.record.download === 'disabled'
          ? 'This cannot be played at the moment.'
          : 'Get bumped by someone who holds this to play it.',
      );
    }
    if (saving && !access.saves) throw forbidden('This can be streamed, and not saved.');
    if (held.checks[role].corrupt) {
      throw new ApiError(
        503,
        'corrupt',
        'This file failed its last integrity check, and is held back until the label restores it.',
      );
    }

    const { stored, format } = source;
    const saveAs = saving ? held.record.title : undefined;
    return serveFile(c.req.raw, { stored, format, saveAs }, (range, signal) =>
      storage.read({ vault: held.vault, stored, range, signal }),
    );
  }

  const origin = (name: string): string | null =>
    config.corsOrigins.includes(name) || config.corsOrigins.includes('*') ? name : null;
  const routes = new Hono();
  routes
    .use(cors({ origin, allowMethods: ['GET', 'HEAD', 'POST'], allowHeaders, exposeHeaders, maxAge: 3600 }))
    .get('/catalog', catalog)
    .get('/manifests/:manifest/assets/:asset/content', (c) => file(c, 'master'))
    .get('/manifests/:manifest/assets/:asset/preview', (c) => file(c, 'preview'))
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

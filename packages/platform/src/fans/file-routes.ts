// The routes that give an asset's bytes. Each checks access anew, before any cache is asked.
import { Buffer } from 'node:buffer';
import { Hono, type Context } from 'hono';
import { isPlayable, type Role } from '@label-vault/protocol/wire';
import type { WantedFile } from '../cache/files.ts';
import { select } from '../db/database.ts';
import { ApiError, forbidden, notFound } from '../errors.ts';
import type { VaultRepository } from '../proxy/github-app.ts';
import { mediaTypeOf } from '../proxy/media-type.ts';
import { serveFile } from '../proxy/serve-file.ts';
import type { Services } from '../services.ts';
import { accessTo, type Access } from './access.ts';
import { callerJson, liveAssetColumns, liveAssets, type LiveAsset } from './live-assets.ts';
import { cacheableForStrangers, idsOf, type FanEnv } from './requests.ts';
import { contentOf, streamOf, type Source } from './sources.ts';

interface Playable extends LiveAsset {
  labelId: string;
  vault: VaultRepository;
  access: Access;
}

function refuseUnready(source: Source | undefined): asserts source is Source {
  if (!source) {
    const message = 'This track is being prepared for listening. Try again in a few minutes.';
    throw new ApiError(503, 'preparing', message, { 'retry-after': '120' });
  }
  if (source.audit.corrupt) {
    const message =
      'This file failed its last integrity check, and is held back until the label restores it.';
    throw new ApiError(503, 'corrupt', message);
  }
}

function wanted(
  { labelId, vault, record }: Playable,
  { stored, format }: Pick<Source, 'stored' | 'format'>,
): WantedFile {
  const mayKeep = record.visibility !== 'label_only';
  return { labelId, vault, stored, mediaType: mediaTypeOf(stored, format), mayKeep };
}

/** Our player names the hash that it expects, and reports its plays itself. Safari first asks for two bytes. */
function startsPlay({ req }: Context): boolean {
  const fromStart = /^bytes=0-(?!1$)/.test(req.header('range') ?? 'bytes=0-');
  return req.method === 'GET' && fromStart && req.query('sha256') === undefined;
}

export function fileRoutes({ database, files, plays, now }: Services): Hono<FanEnv> {
  async function playable(c: Context<FanEnv>, role: Role): Promise<Playable> {
    const [labelId = '', ...keys] = idsOf(c, 'label', 'manifest', 'asset');
    const [held] = await select<LiveAsset & { vault: VaultRepository }>(
      database,
      `select ${liveAssetColumns}, (select json_build_object('name', repository, 'id', repository_id) from label_vault.labels where id = $1) as vault
       from ${liveAssets} and a.manifest = $3 and a.id = $4`,
      [labelId, callerJson(c.var.caller), ...keys],
    );
    if (!held || (role === 'preview' && !held.record.preview)) throw notFound();
    const access = accessTo(held, now());
    if (access.sees === 'nothing') throw notFound();
    if (role === 'master' ? access.streams : access.playsPreview) return { ...held, labelId, access };
    throw forbidden(
      held.record.download === 'disabled'
        ? 'This cannot be played at the moment.'
        : 'Get bumped by someone who holds this to play it.',
    );
  }

  /** The team's own listening is left out. */
  function countPlay(c: Context<FanEnv>, { labelId, record, standing }: Playable, role: Role): void {
    if (standing === 'team' || !isPlayable(record)) return;
    const link_id = (standing === 'link' && c.var.caller.link?.id) || '';
    plays.count({ label_id: labelId, manifest: record.manifest, asset: record.id, role, link_id });
  }

  async function reportPlay(c: Context<FanEnv>, role: Role): Promise<Response> {
    countPlay(c, await playable(c, role), role);
    return c.body(null, 204);
  }

  function serve(
    c: Context<FanEnv>,
    asset: Playable,
    source: Pick<Source, 'stored' | 'format'>,
    saveAs?: string,
  ): Promise<Response> {
    const { stored, format } = source;
    return serveFile(c.req.raw, { stored, format, saveAs }, (range, signal) =>
      files.read(wanted(asset, source), range, signal),
    );
  }

  async function content(c: Context<FanEnv>, role: Role): Promise<Response> {
    const asset = await playable(c, role);
    const saving = role === 'master' && ['1', 'true'].includes(c.req.query('download') ?? '');
    if (saving && !asset.access.saves) throw forbidden('This can be streamed, and not saved.');
    const source = contentOf(asset, role, asset.access);
    refuseUnready(source);
    const response = await serve(c, asset, source, saving ? asset.record.title : undefined);
    if (!saving && startsPlay(c)) countPlay(c, asset, role);
    return response;
  }

  /** A player names the hash that it began with, so that it is never given part of another file. */
  async function streamed(c: Context<FanEnv>, role: Role): Promise<[Playable, Source]> {
    const asset = await playable(c, role);
    const source = streamOf(asset, role, asset.access);
    const expected = c.req.query('sha256');
    if (expected !== undefined && expected !== source?.stored.sha256) {
      throw new ApiError(409, 'replaced', 'The label has just replaced this file. Load the release again.');
    }
    refuseUnready(source);
    return [asset, source];
  }

  async function stream(c: Context<FanEnv>, role: Role): Promise<Response> {
    const [asset, source] = await streamed(c, role);
    // An address is signed for GET alone.
    const address = c.req.method === 'GET' ? await files.signedAddress(wanted(asset, source)) : undefined;
    const response = address ? c.redirect(address) : await serve(c, asset, source);
    if (startsPlay(c)) countPlay(c, asset, role);
    return response;
  }

  async function chunks(c: Context<FanEnv>, role: Role): Promise<Response> {
    const [asset, { chunks: list }] = await streamed(c, role);
    if (!list) throw notFound();
    if ('stored' in list) return serve(c, asset, { stored: list.stored, format: 'bin' });
    return c.body(Buffer.from(list.base64, 'base64'), 200, { 'content-type': 'application/octet-stream' });
  }

  const routes = new Hono<FanEnv>();
  routes
    .use(cacheableForStrangers)
    .get('/content', (c) => content(c, 'master'))
    .get('/stream', (c) => stream(c, 'master'))
    .get('/stream/chunks', (c) => chunks(c, 'master'))
    .post('/plays', (c) => reportPlay(c, 'master'))
    .post('/preview/plays', (c) => reportPlay(c, 'preview'))
    .get('/preview', (c) => content(c, 'preview'))
    .get('/preview/stream', (c) => stream(c, 'preview'))
    .get('/preview/stream/chunks', (c) => chunks(c, 'preview'));
  return routes;
}

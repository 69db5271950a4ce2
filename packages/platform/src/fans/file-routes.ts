// The routes that give an asset's bytes. Each checks access anew, before any cache is asked.
import { Buffer } from 'node:buffer';
import { Hono, type Context } from 'hono';
import type { Role } from '@label-vault/protocol/wire';
import type { IdentifyFan } from '../auth/fan-auth.ts';
import type { WantedFile } from '../cache/files.ts';
import { select } from '../db/database.ts';
import { ApiError, forbidden, notFound } from '../errors.ts';
import type { VaultRepository } from '../proxy/github-app.ts';
import { mediaTypeOf } from '../proxy/media-type.ts';
import { serveFile } from '../proxy/serve-file.ts';
import type { Services } from '../services.ts';
import { accessTo, type Access } from './access.ts';
import { liveAssetColumns, liveAssets, type LiveAsset } from './live-assets.ts';
import { cacheableForStrangers, idsOf } from './requests.ts';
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

export function fileRoutes({ database, files, now }: Services, identify: IdentifyFan): Hono {
  async function playable(c: Context, role: Role): Promise<Playable> {
    const user = await identify(c.req.raw);
    const [labelId = '', ...keys] = idsOf(c, 'label', 'manifest', 'asset');
    const [held] = await select<LiveAsset & { vault: VaultRepository }>(
      database,
      `select ${liveAssetColumns}, (select json_build_object('name', repository, 'id', repository_id) from label_vault.labels where id = $1) as vault
       from ${liveAssets} and a.manifest = $3 and a.id = $4`,
      [labelId, user, ...keys],
    );
    if (!held || (role === 'preview' && !held.record.preview)) throw notFound();
    const access = accessTo(held.record, held.standing, now());
    if (access.sees === 'nothing') throw notFound();
    if (role === 'master' ? access.streams : access.playsPreview) return { ...held, labelId, access };
    throw forbidden(
      held.record.download === 'disabled'
        ? 'This cannot be played at the moment.'
        : 'Get bumped by someone who holds this to play it.',
    );
  }

  function serve(
    c: Context,
    asset: Playable,
    source: Pick<Source, 'stored' | 'format'>,
    saveAs?: string,
  ): Promise<Response> {
    const { stored, format } = source;
    return serveFile(c.req.raw, { stored, format, saveAs }, (range, signal) =>
      files.read(wanted(asset, source), range, signal),
    );
  }

  async function content(c: Context, role: Role): Promise<Response> {
    const asset = await playable(c, role);
    const saving = role === 'master' && ['1', 'true'].includes(c.req.query('download') ?? '');
    if (saving && !asset.access.saves) throw forbidden('This can be streamed, and not saved.');
    const source = contentOf(asset, role, asset.access);
    refuseUnready(source);
    return serve(c, asset, source, saving ? asset.record.title : undefined);
  }

  /** A player names the hash that it began with, so that it is never given part of another file. */
  async function streamed(c: Context, role: Role): Promise<[Playable, Source]> {
    const asset = await playable(c, role);
    const source = streamOf(asset, role, asset.access);
    const expected = c.req.query('sha256');
    if (expected !== undefined && expected !== source?.stored.sha256) {
      throw new ApiError(409, 'replaced', 'The label has just replaced this file. Load the release again.');
    }
    refuseUnready(source);
    return [asset, source];
  }

  async function stream(c: Context, role: Role): Promise<Response> {
    const [asset, source] = await streamed(c, role);
    // An address is signed for GET alone.
    const address = c.req.method === 'GET' ? await files.signedAddress(wanted(asset, source)) : undefined;
    return address ? c.redirect(address) : serve(c, asset, source);
  }

  async function chunks(c: Context, role: Role): Promise<Response> {
    const [asset, { chunks: list }] = await streamed(c, role);
    if (!list) throw notFound();
    if ('stored' in list) return serve(c, asset, { stored: list.stored, format: 'bin' });
    return c.body(Buffer.from(list.base64, 'base64'), 200, { 'content-type': 'application/octet-stream' });
  }

  return new Hono()
    .use(cacheableForStrangers)
    .get('/content', (c) => content(c, 'master'))
    .get('/stream', (c) => stream(c, 'master'))
    .get('/stream/chunks', (c) => chunks(c, 'master'))
    .get('/preview', (c) => content(c, 'preview'))
    .get('/preview/stream', (c) => stream(c, 'preview'))
    .get('/preview/stream/chunks', (c) => chunks(c, 'preview'));
}

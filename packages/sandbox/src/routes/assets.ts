import { createHash } from 'node:crypto';
import { closeSync, openSync, writeSync } from 'node:fs';
import { invalid, notFound, paged, readJson, HttpError, type Reply } from '../http/exchange.ts';
import { acceptedName, type Asset, type Release } from '../state/releases.ts';
import { isVisible, refuseIfImmutable, releaseById } from './releases.ts';
import type { Call, Route } from './route.ts';
import { assetJson } from './shapes.ts';
import { serveBytes, signedUrl } from './storage.ts';

function assetById(call: Call): Asset {
  const asset = call.repository.releases.assets.get(Number(call.parameter));
  return asset && isVisible(call, asset.release) ? asset : notFound();
}

function refuseIfTaken(release: Release, name: string, self?: Asset): void {
  const wanted = acceptedName(name).toLowerCase();
  if (release.assets.some((other) => other !== self && other.name.toLowerCase() === wanted)) {
    invalid('ReleaseAsset', 'name', 'already_exists');
  }
}

/** An upload that breaks off leaves its asset in the state `starter`, holding the name. */
async function upload(call: Call): Promise<Reply> {
  const { exchange, repository } = call;
  const release = releaseById(call);
  const name = exchange.url.searchParams.get('name') ?? invalid('ReleaseAsset', 'name', 'missing_field');
  const { 'content-length': length, 'content-type': contentType } = exchange.headers;
  if (length === undefined) throw new HttpError(400, 'Bad Content-Length');
  if (contentType === undefined) invalid('ReleaseAsset', 'content_type', 'missing_field');
  if (Number(length) < 1 || Number(length) > 2_147_483_647) invalid('ReleaseAsset', 'size', 'custom');
  refuseIfImmutable(release);
  if (release.assets.length >= 1000) invalid('ReleaseAsset', 'file_count', 'custom');
  refuseIfTaken(release, name);

  const asset = repository.releases.startAsset(release, name, contentType);
  asset.label = exchange.url.searchParams.get('label') ?? '';
  asset.size = Number(length);
  const hash = createHash('sha256');
  const file = openSync(asset.path, 'w');
  try {
    for await (const chunk of exchange.body) {
      hash.update(chunk);
      writeSync(file, chunk);
    }
  } finally {
    closeSync(file);
  }
  if (!repository.releases.assets.has(asset.id)) notFound();
  asset.state = 'uploaded';
  asset.digest = repository.settings.digests ? `sha256:${hash.digest('hex')}` : null;
  return { status: 201, json: assetJson(call, asset) };
}

function list(call: Call): Reply {
  return paged(call.exchange, releaseById(call).assets, (asset) => assetJson(call, asset));
}

function get(call: Call): Reply {
  const asset = assetById(call);
  if (call.exchange.headers.accept !== 'application/octet-stream') {
    return { status: 200, json: assetJson(call, asset) };
  }
  if (asset.state !== 'uploaded') notFound();
  if (call.repository.settings.directDownloads) return serveBytes(call.exchange, asset);
  return { status: 302, headers: { location: signedUrl(call.world, asset) } };
}

async function update(call: Call): Promise<Reply> {
  const asset = assetById(call);
  const { name = asset.name, label = asset.label } = await readJson<{ name?: string; label?: string }>(
    call.exchange,
  );
  refuseIfImmutable(asset.release);
  refuseIfTaken(asset.release, name, asset);
  Object.assign(asset, { name: acceptedName(name), label });
  return { status: 200, json: assetJson(call, asset) };
}

function remove(call: Call): Reply {
  const asset = assetById(call);
  refuseIfImmutable(asset.release);
  call.repository.releases.removeAsset(asset);
  return { status: 204 };
}

export const uploadRoutes: Route[] = [['POST', '/releases/*/assets', 'contents', upload]];

export const assetRoutes: Route[] = [
  ['GET', '/releases/assets/*', 'contents', get],
  ['PATCH', '/releases/assets/*', 'contents', update],
  ['DELETE', '/releases/assets/*', 'contents', remove],
  ['GET', '/releases/*/assets', 'contents', list],
];

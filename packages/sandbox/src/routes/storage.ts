// The host behind signed URLs.
import { createHmac, randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { notFound, type Exchange, type Reply } from '../http/exchange.ts';
import type { Asset } from '../state/releases.ts';
import type { World } from '../state/world.ts';

const secret = randomBytes(32);
const signature = (id: string, expires: string): string =>
  createHmac('sha256', secret).update(`${id} ${expires}`).digest('hex');

export function signedUrl(world: World, { id }: Asset): string {
  const expires = String(world.now() + 300_000);
  return `${world.urls.storage}/assets/${id}?expires=${expires}&sig=${signature(String(id), expires)}`;
}

/** Reads through one reused buffer, so that a benchmark does not measure the sandbox. */
function* readRange(path: string, start: number, end: number): Generator<Buffer> {
  const file = openSync(path, 'r');
  const buffer = Buffer.allocUnsafeSlow(Math.min(256 * 1024, end - start + 1));
  try {
    for (let position = start, count = 1; position <= end && count > 0; position += count) {
      count = readSync(file, buffer, 0, Math.min(buffer.length, end + 1 - position), position);
      yield buffer.subarray(0, count);
    }
  } finally {
    closeSync(file);
  }
}

/** Only `bytes=a-b` and `bytes=a-` are understood, and If-Range is ignored. */
export function serveBytes({ headers: { range }, method }: Exchange, asset: Asset): Reply {
  const { size } = statSync(asset.path);
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range ?? 'bytes=0-') ?? [];
  if (from === undefined) return { status: 501, body: 'Unsupported client range' };
  const start = Number(from);
  const end = Math.min(size - 1, to ? Number(to) : Infinity);
  if (start > end) {
    return range ? { status: 416, headers: { 'content-range': `bytes */${size}` } } : { status: 200 };
  }
  const headers = {
    'content-type': 'application/octet-stream',
    'content-length': String(end - start + 1),
    'content-disposition': `attachment; filename=${asset.name}`,
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  };
  const body = method === 'HEAD' ? undefined : readRange(asset.path, start, end);
  return { status: range ? 206 : 200, headers, body };
}

export function handleStorage(world: World, exchange: Exchange): Reply {
  const { pathname, searchParams } = exchange.url;
  const id = pathname.slice('/assets/'.length);
  const expires = searchParams.get('expires') ?? '';
  if (exchange.headers.authorization !== undefined) {
    return { status: 400, body: 'Only one auth mechanism allowed' };
  }
  if (searchParams.get('sig') !== signature(id, expires)) return { status: 403, body: 'Bad signature' };
  if (world.now() > Number(expires)) return { status: 618, body: 'jwt:expired' };
  const [asset] = world.repositories.flatMap(({ releases }) => releases.assets.get(Number(id)) ?? []);
  return serveBytes(exchange, asset ?? notFound());
}

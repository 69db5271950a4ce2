// The HTTP side of a file: Range, validators and headers. Every header is ours; none is copied from GitHub.
import { Buffer } from 'node:buffer';
import type { Stored } from '@label-vault/protocol/wire';
import { ApiError } from '../errors.ts';
import { extensionOf, mediaTypeOf } from './media-type.ts';

/** Both ends are included. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface ServedFile {
  stored: Stored;
  format: string | undefined;
  /** The title to save it under, when the caller asked to save. */
  saveAs: string | undefined;
}

export type ReadRange = (range: ByteRange, signal: AbortSignal) => Promise<ReadableStream<Uint8Array>>;

/** Returns undefined for the whole file, which HTTP allows in answer to several ranges or a malformed one. */
function parseRange(header: string | null, size: number): ByteRange | undefined {
  const [, from, to] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(header ?? '') ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from))) return undefined;
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  if (start >= size) {
    throw new ApiError(416, 'bad_range', 'The range is beyond the end of the file.', {
      'content-range': `bytes */${size}`,
    });
  }
  return { start, end: from && to ? Math.min(size - 1, Number(to)) : size - 1 };
}

function attachment(title: string, extension: string): string {
  const characters = Array.from(title.replace(/[\p{Cc}\p{Cf}"\\/:*?<>|%;]/gu, '_'));
  const name = `${characters.slice(0, 150).join('')}.${extension}`;
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${name.replace(/[^ -~]/gu, '_')}"; filename*=UTF-8''${encoded}`;
}

export async function serveFile(request: Request, file: ServedFile, read: ReadRange): Promise<Response> {
  const { stored, format, saveAs } = file;
  const etag = `"${stored.sha256}"`;
  const tags = request.headers.get('if-none-match')?.split(',') ?? [];
  const known = tags.map((tag) => tag.trim().replace(/^W\//, ''));
  if (known.includes(etag) || known.includes('*')) {
    return new Response(null, { status: 304, headers: { etag } });
  }

  const sameVersion = (request.headers.get('if-range') ?? etag) === etag;
  const asked = sameVersion ? parseRange(request.headers.get('range'), stored.size) : undefined;
  const range = asked ?? { start: 0, end: stored.size - 1 };
  const headers = {
    etag,
    'accept-ranges': 'bytes',
    'content-type': mediaTypeOf(stored, format),
    'content-length': String(range.end - range.start + 1),
    'content-disposition': saveAs === undefined ? 'inline' : attachment(saveAs, extensionOf(stored, format)),
    'repr-digest': `sha-256=:${Buffer.from(stored.sha256, 'hex').toString('base64')}:`,
    ...(asked && { 'content-range': `bytes ${range.start}-${range.end}/${stored.size}` }),
  };
  const body = request.method === 'HEAD' ? null : await read(range, request.signal);
  return new Response(body, { status: asked ? 206 : 200, headers });
}

// Tags and playing time, read from the few parts of a file that hold them.
import { open } from 'node:fs/promises';
import type { IAudioMetadata, ICommonTagsResult } from 'music-metadata';

/** A file that can be read at any place: on disk, or on a release by Range requests. */
export interface ByteSource {
  size: number;
  read(position: number, length: number): Promise<Uint8Array>;
}

export interface MediaInfo {
  /** In seconds. */
  duration?: number;
  tags: Partial<ICommonTagsResult>;
}

const blockSize = 256 * 1024;
const blocksKept = 4;
/** A format that must be scanned from end to end gives up here, and its duration stays unknown. */
const maxBlocksRead = 256;

/** The part of Blob that music-metadata reads through, with reads gathered into blocks. */
function asBlob(source: ByteSource): Blob {
  const blocks = new Map<number, Uint8Array>();
  let blocksRead = 0;

  async function block(number: number): Promise<Uint8Array> {
    const kept = blocks.get(number);
    if (kept) return kept;
    blocksRead++;
    if (blocksRead > maxBlocksRead) throw new Error('The file is too long to scan.');
    const offset = number * blockSize;
    const bytes = await source.read(offset, Math.min(blockSize, source.size - offset));
    blocks.set(number, bytes);
    for (const oldest of [...blocks.keys()].slice(0, -blocksKept)) blocks.delete(oldest);
    return bytes;
  }

  async function read(start: number, end: number): Promise<ArrayBuffer> {
    const parts: Uint8Array[] = [];
    for (let number = Math.floor(start / blockSize); number * blockSize < end; number++) {
      const offset = number * blockSize;
      parts.push((await block(number)).subarray(Math.max(0, start - offset), end - offset));
    }
    return new Uint8Array(Buffer.concat(parts)).buffer;
  }

  const slice = (start: number, end: number): Pick<Blob, 'arrayBuffer'> => ({
    arrayBuffer: () => read(start, Math.min(end, source.size)),
  });
  return Object.defineProperties(new Blob([]), { size: { value: source.size }, slice: { value: slice } });
}

/** A format that cannot be parsed gives no tags and no duration. A failure to read the bytes throws. */
export async function probeMedia(source: ByteSource): Promise<MediaInfo> {
  const { parseBlob } = await import('music-metadata');
  const failures: unknown[] = [];
  const read: ByteSource['read'] = (position, length) =>
    source.read(position, length).catch((error: unknown) => {
      failures.push(error);
      throw error;
    });
  const parse = (duration: boolean): Promise<IAudioMetadata | undefined> =>
    parseBlob(asBlob({ size: source.size, read }), { duration, skipCovers: true }).catch(() => undefined);

  const metadata = (await parse(true)) ?? (failures.length === 0 ? await parse(false) : undefined);
  if (failures.length > 0) throw failures[0];
  const seconds = metadata?.format.duration ?? 0;
  const duration = Math.round(seconds * 1000) / 1000;
  return { tags: metadata?.common ?? {}, ...(duration > 0 && duration < 1e7 && { duration }) };
}

export async function probeFile(path: string): Promise<MediaInfo> {
  const file = await open(path);
  try {
    return await probeMedia({
      size: (await file.stat()).size,
      async read(position, length) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
        return buffer.subarray(0, bytesRead);
      },
    });
  } finally {
    await file.close();
  }
}

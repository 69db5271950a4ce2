import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';

export interface Fingerprint {
  sha256: string;
  size: number;
}

// SHA-256 runs a third faster on reads of 1 MiB than on the default 64 KiB.
const chunkSize = 1024 * 1024;

/**
 * A file's bytes, with the next chunk read while the last is used. Two buffers take turns, which keeps
 * memory flat: a chunk is valid only until the next one is asked for.
 */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const length = Math.max(1, Math.min(chunkSize, (await file.stat()).size));
    let spare = Buffer.allocUnsafeSlow(length);
    let { buffer, bytesRead } = await file.read(Buffer.allocUnsafeSlow(length), 0, length, null);
    while (bytesRead > 0) {
      const next = file.read(spare, 0, length, null);
      // It is awaited below, unless the reader stops early.
      next.catch(() => undefined);
      yield buffer.subarray(0, bytesRead);
      spare = buffer;
      ({ buffer, bytesRead } = await next);
    }
  } finally {
    await file.close();
  }
}

export async function hashStream(
  chunks: AsyncIterable<Uint8Array>,
  onBytes?: (count: number) => void,
): Promise<Fingerprint> {
  const hash = createHash('sha256');
  let size = 0;
  for await (const chunk of chunks) {
    hash.update(chunk);
    size += chunk.length;
    onBytes?.(size);
  }
  return { sha256: hash.digest('hex'), size };
}

export function hashFile(path: string, onBytes?: (count: number) => void): Promise<Fingerprint> {
  return hashStream(readChunks(path), onBytes);
}

export function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

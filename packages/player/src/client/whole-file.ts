// Files that are held in memory, and checked as a whole.
import type { Catalog } from './catalog-types.ts';
import { fetchCatalog } from './catalog.ts';
import { Downloader } from './downloader.ts';
import { IntegrityError } from './errors.ts';
import { sha256Of } from './hashes.ts';
import type { ConnectionSource } from './request.ts';
import { contentOf, streamOf, type RemoteFile, type Source, type StreamRequest } from './source.ts';

export interface FileRequest {
  manifest: string;
  asset: string;
  preview?: boolean;
  /** Ask for permission to save it, and not only to play it. */
  download?: boolean;
  /** Saves fetching it again. */
  catalog?: Catalog;
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

type WholeOptions = Pick<FileRequest, 'signal' | 'onProgress'>;

/** A transfer that fails its check is made once more, since the fault may have been on the way. */
export async function readWhole(
  downloader: Downloader,
  file: RemoteFile,
  { signal, onProgress }: WholeOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(file.size);
  for (const fresh of [false, true]) {
    let filled = 0;
    for await (const part of downloader.read(file, { start: 0, end: file.size }, { signal, fresh })) {
      bytes.set(part, filled);
      filled += part.length;
      onProgress?.(filled / file.size);
    }
    if (filled === file.size && (await sha256Of(bytes)) === file.sha256) return bytes;
  }
  throw new IntegrityError();
}

export async function readBlob(downloader: Downloader, source: Source, options: WholeOptions): Promise<Blob> {
  return new Blob([await readWhole(downloader, source, options)], { type: source.type });
}

/** A whole file, in memory. Throws an IntegrityError unless its SHA-256 is the one in the catalogue. */
export async function fetchVerified(connection: ConnectionSource, wanted: FileRequest): Promise<Blob> {
  const { manifests } = wanted.catalog ?? (await fetchCatalog(connection));
  const manifest = manifests.find(({ id }) => id === wanted.manifest);
  const asset = manifest?.assets.find(({ id }) => id === wanted.asset);
  // Its callers have no way to learn of a wait, so a refusal is theirs at once.
  const downloader = new Downloader(connection, { platformRetries: 0 });
  return readBlob(downloader, contentOf({ ...wanted, asset }, wanted.download), wanted);
}

/** A cover, checked: its small copy where there is one. */
export async function fetchImage(connection: ConnectionSource, wanted: StreamRequest): Promise<Blob> {
  return readBlob(new Downloader(connection), streamOf(wanted), wanted);
}

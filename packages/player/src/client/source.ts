// Where the bytes of an asset are, and what they must hash to.
import type { CatalogAsset } from './catalog-types.ts';
import { PlatformError } from './errors.ts';

export interface StreamRequest {
  /** The release's id. */
  manifest: string;
  /** As the catalogue gave it. Its hashes are what the bytes are held to. */
  asset: CatalogAsset;
  preview?: boolean;
  signal?: AbortSignal;
}

export interface RemoteFile {
  /** Under the label's address. */
  path: string;
  size: number;
  sha256: string;
}

export interface Source extends RemoteFile {
  type: string;
  chunks?: { size: number; list: RemoteFile };
}

export type ChunkedSource = Required<Source>;

export const hashLength = 32;

export const isChunked = (source: Source): source is ChunkedSource => source.chunks !== undefined;

const assetPath = (manifest: string, { id }: CatalogAsset): string =>
  `/manifests/${encodeURIComponent(manifest)}/assets/${encodeURIComponent(id)}`;

/** What the routes for a stream and its plays begin with. */
export const fileRoute = ({ manifest, asset, preview }: StreamRequest): string =>
  `${assetPath(manifest, asset)}${preview ? '/preview' : ''}`;

/** The file that the asset's own `sha256` describes, by the routes that every platform has. */
export function contentOf(
  { manifest, asset, preview }: Omit<StreamRequest, 'asset'> & { asset: CatalogAsset | undefined },
  download = false,
): Source {
  if (asset?.teaser && !preview) {
    throw new PlatformError(403, 'Get bumped by someone who holds this to play it.', { code: 'forbidden' });
  }
  if (asset?.preparing && !preview) {
    throw new PlatformError(503, 'This is being prepared. Try again later.', { code: 'preparing' });
  }
  const { sha256, size, media_type: type = '' } = (preview ? asset?.preview : asset) ?? {};
  if (!asset || !sha256 || !size) {
    throw new PlatformError(404, 'There is nothing here.', { code: 'not_found' });
  }
  const route = preview ? 'preview' : `content${download ? '?download=1' : ''}`;
  return { path: `${assetPath(manifest, asset)}/${route}`, size, sha256, type };
}

/** What is played or shown: the listening copy or small cover, where the platform has one. */
export function streamOf(wanted: StreamRequest): Source {
  const { asset, preview } = wanted;
  const stream = (preview ? asset.preview : asset)?.stream;
  if (!stream) return contentOf(wanted);

  const { sha256, size, media_type: type, chunks } = stream;
  const route = `${fileRoute(wanted)}/stream`;
  const file = { path: `${route}?sha256=${sha256}`, size, sha256, type };
  if (!chunks) return file;
  const list = {
    path: `${route}/chunks?sha256=${sha256}`,
    size: Math.ceil(size / chunks.size) * hashLength,
    sha256: chunks.root,
  };
  return { ...file, chunks: { size: chunks.size, list } };
}

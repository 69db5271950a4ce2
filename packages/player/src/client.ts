// The fan's side, for browsers and Node alike. Bytes are handed over only once their hash is the catalogue's.

export interface Connection {
  /** The platform's address. */
  apiUrl: string;
  label: string;
  /** The fan's Supabase Auth token. Without one the fan is anonymous. */
  token?: string;
}

/** What a `stream` route gives: a listening copy, a small cover, or the file itself where there is neither. */
export interface CatalogStream {
  media_type: string;
  sha256: string;
  size: number;
  duration?: number;
  /** Whether it is a copy, and not the file that the label uploaded. */
  copy: boolean;
  /** `root` is the SHA-256 of the list of the SHA-256 of each `size` bytes. Absent until it has been prepared. */
  chunks?: { root: string; size: number };
}

export interface CatalogFile {
  media_type: string;
  sha256: string;
  size: number;
  format?: string;
  duration?: number;
  hash_verified_at: string | null;
  corrupt: boolean;
  /** Absent if the caller may not play it, and from a platform of version 1.0.0. */
  stream?: CatalogStream;
}

/** A teaser has only `id`, `title`, `artist`, `can` and `preview`. */
export interface CatalogAsset extends Partial<CatalogFile> {
  id: string;
  title: string;
  artist?: string;
  version?: string;
  explicit?: boolean;
  rights_holder?: string;
  contributors?: { name: string; role: string; instrument?: string }[];
  visibility?: 'public' | 'bumped_only' | 'label_only';
  download?: 'allowed' | 'stream_only' | 'requires_bump' | 'disabled';
  standing?: 'anyone' | 'holder' | 'team';
  kind?: 'track' | 'video' | 'cover' | 'extra';
  disc?: number;
  track?: number;
  /** The caller may play its listening copy, which has not been made yet. */
  preparing?: true;
  /** In base64: one byte for each equal part of the playing time. Only in the reply for one release. */
  waveform?: string;
  loudness?: { lufs: number; true_peak: number };
  teaser: boolean;
  can: { stream: boolean; save: boolean; preview: boolean };
  preview?: CatalogFile;
}

export interface CatalogManifest {
  id: string;
  title: string;
  artist?: string;
  type?: string;
  release_date?: string;
  description?: string;
  p_line?: string;
  c_line?: string;
  assets: CatalogAsset[];
}

export interface Catalog {
  label: { id: string; name: string };
  manifests: CatalogManifest[];
}

/** The platform refused the request. */
export class PlatformError extends Error {
  override readonly name = 'PlatformError';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The bytes that arrived are not those that the label published. */
export class IntegrityError extends Error {
  override readonly name = 'IntegrityError';
}

async function request(
  { apiUrl, label, token }: Connection,
  path: string,
  init: { method?: string; signal?: AbortSignal } = {},
): Promise<Response> {
  const url = new URL(`${apiUrl.replace(/\/+$/, '')}/v1/labels/${encodeURIComponent(label)}${path}`);
  // The client imports nothing, so that it can be served as one file. Hence this copy of the protocol's rule.
  const secure = url.protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (!secure) throw new Error(`${url.origin} is not an https:// address.`);
  const response = await fetch(url, { ...init, headers: token ? { authorization: `Bearer ${token}` } : {} });
  if (response.ok) return response;
  const { message } = (await response.json().catch(() => ({}))) as { message?: string };
  throw new PlatformError(response.status, message ?? `The platform answered ${response.status}.`);
}

async function requestJson<T>(connection: Connection, path: string, method = 'GET'): Promise<T> {
  const response = await request(connection, path, { method });
  return (await response.json()) as T;
}

/** Every page of what this caller may see. */
export async function fetchCatalog(connection: Connection): Promise<Catalog> {
  const manifests: CatalogManifest[] = [];
  for (;;) {
    const path = `/catalog?limit=100&after=${manifests.at(-1)?.id ?? ''}`;
    const page = await requestJson<Catalog & { next: string | null }>(connection, path);
    manifests.push(...page.manifests);
    if (!page.next) return { label: page.label, manifests };
  }
}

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

/** Never more than `size` bytes are kept, whatever is sent. */
async function readExactly(
  response: Response,
  size: number,
  onProgress: FileRequest['onProgress'],
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const bytes = new Uint8Array(size);
  const reader = response.body?.getReader();
  let filled = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const chunk = part.value;
    if (filled + chunk.length > size) return reader?.cancel().then(() => undefined);
    bytes.set(chunk, filled);
    filled += chunk.length;
    onProgress?.(filled / size);
  }
  return filled === size ? bytes : undefined;
}

/** A whole file, in memory. Throws an IntegrityError unless its SHA-256 is the one in the catalogue. */
export async function fetchVerified(connection: Connection, wanted: FileRequest): Promise<Blob> {
  const { manifests } = wanted.catalog ?? (await fetchCatalog(connection));
  const manifest = manifests.find(({ id }) => id === wanted.manifest);
  const asset = manifest?.assets.find(({ id }) => id === wanted.asset);
  const { sha256, size, media_type: type } = (wanted.preview ? asset?.preview : asset) ?? {};
  if (asset?.teaser && !wanted.preview) {
    throw new PlatformError(403, 'Get bumped by someone who holds this to play it.');
  }
  if (!sha256 || !size) throw new PlatformError(404, 'There is nothing here.');

  const route = wanted.preview ? 'preview' : `content${wanted.download ? '?download=1' : ''}`;
  const path = `/manifests/${wanted.manifest}/assets/${wanted.asset}/${route}`;
  const response = await request(connection, path, { signal: wanted.signal });
  const bytes = await readExactly(response, size, wanted.onProgress);
  const digest = bytes && new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  const actual = Array.from(digest ?? [], (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (!bytes || actual !== sha256) {
    throw new IntegrityError('The file that arrived is not the one that the label published.');
  }
  return new Blob([bytes], { type });
}

/** A code that passes this fan's access to a release on to whoever redeems it. */
export async function makeBump(
  connection: Connection,
  manifest: string,
): Promise<{ code: string; expires_at: string }> {
  return requestJson(connection, `/manifests/${encodeURIComponent(manifest)}/bumps`, 'POST');
}

export async function redeemBump(
  connection: Connection,
  code: string,
): Promise<{ manifest?: string; assets: string[] }> {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}`, 'POST');
}

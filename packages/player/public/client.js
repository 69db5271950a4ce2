// Generated from src/client.ts by `npm run generate`.
export class PlatformError extends Error {
  name = 'PlatformError';
  status;
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}
export class IntegrityError extends Error {
  name = 'IntegrityError';
}
async function request({ apiUrl, label, token }, path, init = {}) {
  const url = new URL(`${apiUrl.replace(/\/+$/, '')}/v1/labels/${encodeURIComponent(label)}${path}`);
  const secure = url.protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (!secure) throw new Error(`${url.origin} is not an https:// address.`);
  const response = await fetch(url, { ...init, headers: token ? { authorization: `Bearer ${token}` } : {} });
  if (response.ok) return response;
  const { message } = await response.json().catch(() => ({}));
  throw new PlatformError(response.status, message ?? `The platform answered ${response.status}.`);
}
async function requestJson(connection, path, method = 'GET') {
  const response = await request(connection, path, { method });
  return await response.json();
}
export async function fetchCatalog(connection) {
  const manifests = [];
  for (;;) {
    const path = `/catalog?limit=100&after=${manifests.at(-1)?.id ?? ''}`;
    const page = await requestJson(connection, path);
    manifests.push(...page.manifests);
    if (!page.next) return { label: page.label, manifests };
  }
}
async function readExactly(response, size, onProgress) {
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
export async function fetchVerified(connection, wanted) {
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
export async function makeBump(connection, manifest) {
  return requestJson(connection, `/manifests/${encodeURIComponent(manifest)}/bumps`, 'POST');
}
export async function redeemBump(connection, code) {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}`, 'POST');
}

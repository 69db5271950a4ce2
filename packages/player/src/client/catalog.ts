import type { Catalog, CatalogManifest, CatalogPage, CatalogRelease } from './catalog-types.ts';
import { PlatformError } from './errors.ts';
import { requestJson, type ConnectionSource } from './request.ts';

/** Up to `limit` releases, in the order of their ids. */
export async function fetchCatalogPage(
  connection: ConnectionSource,
  { after = '', limit = 100 }: { after?: string; limit?: number } = {},
): Promise<CatalogPage> {
  const path = `/catalog?limit=${limit}&after=${encodeURIComponent(after)}`;
  const page = await requestJson<CatalogPage>(connection, path);
  return { ...page, next: page.next ? (page.manifests.at(-1)?.id ?? null) : null };
}

/** Every page of what this caller may see. */
export async function fetchCatalog(connection: ConnectionSource): Promise<Catalog> {
  const manifests: CatalogManifest[] = [];
  for (let after = ''; ;) {
    const page = await fetchCatalogPage(connection, { after });
    manifests.push(...page.manifests);
    if (!page.next) return { label: page.label, manifests };
    after = page.next;
  }
}

/** Starts just before the id, so that a wrong one does not cost the whole catalogue. */
async function findInCatalog(connection: ConnectionSource, id: string): Promise<CatalogRelease | undefined> {
  if (!/^[a-z0-9][a-z0-9-]{0,99}$/.test(id)) return undefined;
  let after: string | null = id.slice(0, -1);
  while (after !== null && after < id) {
    const page: CatalogPage = await fetchCatalogPage(connection, { after });
    const found = page.manifests.find((manifest) => manifest.id === id);
    if (found) return { ...found, label: page.label };
    after = page.next;
  }
  return undefined;
}

/** One release, with its waveforms. */
export async function fetchRelease(connection: ConnectionSource, id: string): Promise<CatalogRelease> {
  try {
    return await requestJson(connection, `/manifests/${encodeURIComponent(id)}`);
  } catch (error) {
    if (!(error instanceof PlatformError) || error.status !== 404) throw error;
    // A platform of version 1.0.0 has no such route.
    const found = await findInCatalog(connection, id);
    if (!found) throw error;
    return found;
  }
}

// A file stays cached only while an asset that fans can be given has it.
import { select, type Database, type Queryable } from '../db/database.ts';
import { liveAssets } from '../fans/live-assets.ts';
import type { BaseServices } from '../services.ts';
import type { Cache, FileKey, Files } from './files.ts';

const hashesOfAsset = 'label_vault.file_hashes(a.stored, a.preview, a.prepared)';
const openAssets = `${liveAssets} and a.visibility <> 'label_only' and a.download <> 'disabled'`;
const openHashes = `select jsonb_array_elements_text(${hashesOfAsset}) as sha256 from ${openAssets}`;

/** Ask once a file is in the cache: a sync may have come, and swept, since its listener was let in. */
export async function isOpen(database: Queryable, { labelId, sha256 }: FileKey): Promise<boolean> {
  // In two steps, each by its index. Left to choose, a planner with no statistics reads all the label's assets.
  const sql = `with having_it as materialized (
      select label_id, manifest, id from label_vault.assets a where ${hashesOfAsset} @> jsonb_build_array($2::text))
    select from having_it h, lateral (
      select from ${openAssets} and (a.label_id, a.manifest, a.id) = (h.label_id, h.manifest, h.id) limit 1) open limit 1`;
  return (await select(database, sql, [labelId, sha256])).length > 0;
}

async function closedAmong(database: Database, labelId: string, hashes: string[]): Promise<string[]> {
  if (hashes.length === 0) return [];
  const sql = `select jsonb_array_elements_text($2::text::jsonb) as sha256 except ${openHashes}`;
  const rows = await select<{ sha256: string }>(database, sql, [labelId, JSON.stringify(hashes)]);
  return rows.map(({ sha256 }) => sha256);
}

/** Reads a label's assets only if it has synced since its last sweep that succeeded. */
function sweeperOf({ vaultDatabase: database, log }: BaseServices, cache: Cache): Files['sweep'] {
  const sweptAt = new Map<string, number>();
  const report = (error: unknown): void =>
    log(`Could not clear closed files from the cache. ${String(error)}`);

  async function sweepLabel(labelId: string): Promise<void> {
    const sql = 'select revision from label_vault.labels where id = $1';
    const [{ revision } = { revision: -1 }] = await select<{ revision: number }>(database, sql, [labelId]);
    if (sweptAt.get(labelId) === revision) return;
    await cache.drop(labelId, await closedAmong(database, labelId, await cache.hashesOf(labelId)));
    sweptAt.set(labelId, revision);
  }

  return async (labelId) => {
    const labels = labelId === undefined ? await cache.labels().catch(report) : [labelId];
    for (const id of labels ?? []) await sweepLabel(id).catch(report);
  };
}

export function sweeper(services: BaseServices, caches: Cache[]): Files['sweep'] {
  const sweepers = caches.map((cache) => sweeperOf(services, cache));
  return (labelId) => {
    const work = Promise.all(sweepers.map((sweep) => sweep(labelId))).then(() => undefined);
    services.keepAlive(work);
    return work;
  };
}

// A file stays cached only while an asset that fans can be given has it.
import { select, type Database } from '../db/database.ts';
import { liveAssets } from '../fans/live-assets.ts';
import type { BaseServices } from '../services.ts';
import type { Cache, FileKey, Files } from './files.ts';

/** Every file of a record has a `sha256`: the master, the preview, and their copies and chunk lists. */
const openHashes = `select jsonb_path_query(jsonb_build_array(a.stored, a.preview, a.prepared), 'strict $.**.sha256', '{}', true) #>> '{}' as sha256
  from ${liveAssets} and a.visibility <> 'label_only' and a.download <> 'disabled'`;

/** Ask once a file is in the cache: a sync may have come, and swept, since its listener was let in. */
export async function isOpen(database: Database, { labelId, sha256 }: FileKey): Promise<boolean> {
  const sql = `select from (${openHashes}) open where sha256 = $2 limit 1`;
  return (await select(database, sql, [labelId, sha256])).length > 0;
}

async function closedAmong(database: Database, labelId: string, hashes: string[]): Promise<string[]> {
  if (hashes.length === 0) return [];
  const sql = `select jsonb_array_elements_text($2::text::jsonb) as sha256 except ${openHashes}`;
  const rows = await select<{ sha256: string }>(database, sql, [labelId, JSON.stringify(hashes)]);
  return rows.map(({ sha256 }) => sha256);
}

/** Reads a label's assets only if it has synced since its last sweep that succeeded. */
function sweeperOf({ database, log }: BaseServices, cache: Cache): Files['sweep'] {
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

// `label remove`: deletes all that the platform has of one label. Its repository is not touched.
import { BucketIndex } from '../cache/bucket-index.ts';
import { Bucket } from '../cache/bucket.ts';
import type { CacheConfig } from '../cache/cache-config.ts';
import { DiskStore } from '../cache/disk-store.ts';
import { nameOf } from '../cache/files.ts';
import { select, type Queryable } from '../db/database.ts';
import { SetupError } from '../errors.ts';
import { noSuchLabel } from './labels.ts';

/** Read from the database, so that a table added later is not forgotten. The bucket's index goes with its objects. */
async function tablesOfLabels(db: Queryable): Promise<string[]> {
  const tables = await select<{ name: string }>(
    db,
    `select quote_ident(table_name) as name from information_schema.columns
     where table_schema = 'label_vault' and column_name = 'label_id' and table_name <> 'cached_files'`,
  );
  return tables.map(({ name }) => name);
}

async function describeLoss(db: Queryable, labelId: string): Promise<string> {
  const count = (table: string): string => `(select count(*) from label_vault.${table} where label_id = $1)`;
  const [loss] = await select<{ rebuilt: string; lost: string }>(
    db,
    `select format('releases %s, assets %s', ${count('manifests')}, ${count('assets')}) as rebuilt,
       format('holdings %s, private links %s, members %s, tokens %s', ${['holders', 'links', 'members', 'label_tokens'].map(count).join()}) as lost
     from label_vault.labels where id = $1`,
    [labelId],
  );
  if (!loss) throw noSuchLabel(labelId);
  return [
    `A sync can rebuild: ${loss.rebuilt}. Cached files are fetched again.`,
    `Nothing can rebuild: ${loss.lost}, open bump codes, play counts, audit results and the history of hashes.`,
  ].join('\n');
}

async function deleteRows(db: Queryable, labelId: string): Promise<void> {
  const deletions = (await tablesOfLabels(db)).map(
    (table, index) => `step${index} as (delete from label_vault.${table} where label_id = $1)`,
  );
  await db.query(
    `with ${deletions.join()}, cached as (update label_vault.cached_files set state = 'dropped' where label_id = $1)
     delete from label_vault.labels where id = $1`,
    [labelId],
  );
}

async function deleteCachedFiles(db: Queryable, labelId: string, cache: CacheConfig): Promise<void> {
  if (cache.folder) await new DiskStore(cache.folder).removeLabel(labelId);
  const index = new BucketIndex({ database: db, now: Date.now });
  for (const sha256 of await index.hashesOf(labelId)) {
    if (!cache.bucket) throw new Error('CACHE_BUCKET is not set here.');
    await new Bucket(cache.bucket).remove(nameOf({ labelId, sha256 }));
    await index.markDeleted({ labelId, sha256 });
  }
}

/** `confirmation` is the id, typed again. */
export async function removeLabel(
  db: Queryable,
  labelId: string,
  confirmation: string | undefined,
  cache: CacheConfig,
): Promise<string> {
  const loss = await describeLoss(db, labelId);
  if (confirmation !== labelId) {
    throw new SetupError(
      `This would delete all that the platform has of ${labelId}, and leave its repository as it is.\n${loss}\nNothing was deleted. To go ahead, add --confirm ${labelId}`,
    );
  }
  await deleteRows(db, labelId);
  const left = await deleteCachedFiles(db, labelId, cache).then(
    () => '',
    (error: unknown) =>
      `\nSome cached files are left: ${(error as Error).message} Nobody is served them, and a server deletes them at its next sweep.`,
  );
  return `Removed ${labelId}.\n${loss}${left}`;
}

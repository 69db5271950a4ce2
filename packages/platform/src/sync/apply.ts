// A sync arrives in batches, and takes effect in one transaction.
import { isMassWithdrawal, type SyncBatch, type SyncCommit } from '@label-vault/protocol/wire';
import type { AuthenticatedLabel } from '../auth/label-auth.ts';
import { hasSqlState, select, type Database, type Queries } from '../db/database.ts';
import { ApiError, conflict, forbidden, invalid } from '../errors.ts';
import { endTakenDownLinks } from './end-links.ts';
import { followRecordings } from './followers.ts';
import { isWithdrawnNow, ofThisSync, staged } from './staged.ts';
import { columnsOf, isHeld, sealOf, type Table } from './tables.ts';

/** At 1 MB each, room for some 500,000 assets. */
export const maxBatches = 500;

/** Sending a batch again replaces it, so a lost reply does no harm. */
export async function stageBatch(
  database: Database,
  labelId: string,
  sync: string,
  number: number,
  batch: SyncBatch,
): Promise<void> {
  await database.query(
    `delete from label_vault.sync_batches where label_id = $1 and created_at < now() - interval '1 hour'`,
    [labelId],
  );
  const stored = await database.query(
    `insert into label_vault.sync_batches (label_id, sync, number, body)
     select $1, $2::text::uuid, $3::text::integer, $4::text::jsonb
     where (select count(*) from label_vault.sync_batches where label_id = $1) < ${2 * maxBatches}
     on conflict (label_id, sync, number) do update set body = excluded.body returning 1`,
    [labelId, sync, String(number), JSON.stringify(batch)],
  );
  if (stored.length === 0) {
    throw new ApiError(
      429,
      'too_many',
      'Too many unfinished syncs are waiting. They are cleared after an hour.',
    );
  }
}

// In each statement $1 is the label and $2 the sync.

function upsert(table: Table, key: string, moreUpdates: string[] = []): string {
  const columns = columnsOf(table);
  const updates = [...columns, 'digest', 'seal', 'withdrawn_at'].map(
    (column) => `${column} = excluded.${column}`,
  );
  return `insert into label_vault.${table} as held (label_id, ${columns.join()}, digest, seal)
    select $1, ${columns.map((column) => `sent.${column}`).join()}, item ->> 'digest', ${sealOf("(item ->> 'digest')", "(item -> 'record')")}
    from ${staged(table)}, jsonb_populate_record(null::label_vault.${table}, item -> 'record') sent
    on conflict (label_id, ${key}) do update set ${[...updates, ...moreUpdates].join()}`;
}

const keptWhileSameHash = (column: string, block: string): string =>
  `${column} = case when held.${block} -> 'sha256' = excluded.${block} -> 'sha256' then held.${column} end`;

const upsertManifests = upsert('manifests', 'id');
const upsertAssets = upsert('assets', 'manifest, id', [
  keptWhileSameHash('hash_verified_at', 'stored'),
  keptWhileSameHash('preview_verified_at', "preview -> 'stored'"),
]);

const withdrawManifests = `update label_vault.manifests m set withdrawn_at = now(), seal = null
  where label_id = $1 and ${isHeld('m')} and id in (select item ->> 'manifest' from ${staged('withdrawals')} where item -> 'asset' is null)`;

const withdrawAssets = `with gone as (
    update label_vault.assets a set withdrawn_at = now(), seal = null
    where a.label_id = $1 and ${isHeld('a')} and ${isWithdrawnNow}
    returning 1)
  select (select count(*) from gone)::integer as withdrawn,
    (select count(*) from label_vault.assets a where label_id = $1 and ${isHeld('a')})::integer as live`;

const recordHistory = `insert into label_vault.hash_history (label_id, manifest, asset, role, sha256, revision, commit)
  select $1, file.*, l.revision, l.commit from label_vault.labels l, ${staged('assets')}, lateral (values
    (item #>> '{record,manifest}', item #>> '{record,id}', 'master', item #>> '{record,stored,sha256}'),
    (item #>> '{record,manifest}', item #>> '{record,id}', 'preview', item #>> '{record,preview,stored,sha256}')
  ) file (manifest, asset, role, sha256)
  where l.id = $1 and file.sha256 is not null and file.sha256 is distinct from (
    select h.sha256 from label_vault.hash_history h
    where h.label_id = $1 and h.manifest = file.manifest and h.asset = file.asset and h.role = file.role order by h.revision desc limit 1)`;

async function applyBatches(queries: Queries, keys: string[], commit: SyncCommit): Promise<void> {
  const batches = await queries.query(`select 1 from label_vault.sync_batches where ${ofThisSync}`, keys);
  if (batches.length !== commit.batches) {
    throw conflict(`The sync has ${commit.batches} batches, and ${batches.length} are here.`);
  }

  await followRecordings(queries, keys);
  const [counts] = await queries.query<{ withdrawn: number; live: number }>(withdrawAssets, keys);
  const { withdrawn = 0, live = 0 } = counts ?? {};
  if (isMassWithdrawal(withdrawn, live) && !commit.allow_mass_withdrawal) {
    throw new ApiError(
      422,
      'mass_withdrawal',
      `This would withdraw ${withdrawn} of ${live} assets, which needs allow-mass-withdrawal.`,
    );
  }
  for (const statement of [withdrawManifests, upsertManifests, upsertAssets, recordHistory]) {
    await queries.query(statement, keys);
  }
  await endTakenDownLinks(queries, keys[0] ?? '');
  // Other syncs' batches are deleted too, since they were planned on the old revision.
  await queries.query('delete from label_vault.sync_batches where label_id = $1', keys.slice(0, 1));
}

/** Succeeds only against the revision that the sync was planned on. Gives the new revision. */
export async function commitSync(
  database: Database,
  label: AuthenticatedLabel,
  sync: string,
  commit: SyncCommit,
): Promise<number> {
  if (commit.label.id !== label.id) {
    throw forbidden(
      `The catalogue's label id is ${commit.label.id}, and this repository is registered as ${label.id}.`,
    );
  }
  const keys = [label.id, sync];
  try {
    return await database.transaction(async (queries) => {
      const [held] = await select<{ revision: number; last_sync: string | null }>(
        queries,
        'select revision, last_sync from label_vault.labels where id = $1 for no key update',
        [label.id],
      );
      if (held?.last_sync === sync) return held.revision;
      if (held?.revision !== commit.revision) throw conflict('Another sync came first. Plan this one again.');
      await queries.query(
        `update label_vault.labels set last_sync = $2::text::uuid, name = $3, commit = $4, repository = coalesce($5, repository),
           team = $6::text::jsonb,           revision = revision + 1, synced_at = now() where id = $1`,
        [
          ...keys,
          commit.label.name,
          commit.commit,
          label.currentRepository ?? null,
          commit.team ? JSON.stringify(commit.team) : null,
        ],
      );
      await applyBatches(queries, keys, commit);
      return commit.revision + 1;
    });
  } catch (error) {
    if (hasSqlState(error, '23503')) {
      throw invalid('An asset names a manifest that the label does not have.');
    }
    if (hasSqlState(error, '21000')) throw invalid('A manifest or an asset was sent twice.');
    throw error;
  }
}

import type { AuditResult } from '@label-vault/protocol/wire';
import type { Database } from '../db/database.ts';
import { isCorrupt } from '../sync/tables.ts';

// In each statement $1 is the label and $2 the results. A clock that runs ahead cannot date one in the future.
const results = `(select manifest, asset, role, outcome, sha256, github_asset_id, least(checked_at, now()) as at
  from jsonb_to_recordset($2::text::jsonb)
    sent (manifest text, asset text, role text, outcome text, sha256 text, github_asset_id text, checked_at timestamptz)) r`;

const sameAsset = 'a.label_id = $1 and a.manifest = r.manifest and a.id = r.asset';

/** A report that comes late does not overrule a newer reading of the same file. */
const blockCorrupt = `insert into label_vault.corrupt_files as held
  select $1, github_asset_id, sha256, max(at) from ${results}
  where outcome = 'corrupt' and not exists (select from label_vault.assets a where ${sameAsset} and r.at < case r.github_asset_id
    when a.stored ->> 'github_asset_id' then a.hash_verified_at when a.preview #>> '{stored,github_asset_id}' then a.preview_verified_at end)
  group by github_asset_id, sha256
  on conflict (label_id, github_asset_id, sha256) do update set found_at = greatest(held.found_at, excluded.found_at)`;

const clearVerified = `delete from label_vault.corrupt_files c using ${results}
  where c.label_id = $1 and c.github_asset_id = r.github_asset_id and c.sha256 = r.sha256 and r.outcome = 'ok' and r.at >= c.found_at`;

/** Only `ok`, and only for the hash that is held now. */
function advance(role: AuditResult['role'], block: string, column: string): string {
  return `update label_vault.assets a set ${column} = greatest(${column}, r.at) from ${results}
    where ${sameAsset} and r.role = '${role}' and r.outcome = 'ok' and ${block} ->> 'sha256' = r.sha256 and not ${isCorrupt(block)}
    returning 1`;
}

const statements = [
  blockCorrupt,
  clearVerified,
  advance('master', 'a.stored', 'hash_verified_at'),
  advance('preview', "a.preview -> 'stored'", 'preview_verified_at'),
];

/** Gives the number of files whose time of verification has advanced. */
export function recordAudit(database: Database, labelId: string, sent: AuditResult[]): Promise<number> {
  return database.transaction(async (queries) => {
    // The label's row is locked first, as a sync does, so that the two cannot deadlock over assets.
    await queries.query('update label_vault.labels set audited_at = now() where id = $1', [labelId]);
    let verified = 0;
    for (const statement of statements) {
      verified += (await queries.query(statement, [labelId, JSON.stringify(sent)])).length;
    }
    return verified;
  });
}

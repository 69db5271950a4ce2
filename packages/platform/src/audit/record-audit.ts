import type { AuditResult } from '@label-vault/manifest/records';
import type { Database } from '../db/database.ts';

/**
 * A result counts only for the hash that is held now. `ok` advances the time of verification, `corrupt`
 * blocks the file until a later `ok` for that same file, and no other outcome changes either.
 */
function update(role: AuditResult['role'], block: string, verifiedAt: string, corruptAt: string): string {
  const sameFile = `${block} ->> 'github_asset_id' = r.github_asset_id`;
  const at = 'least(r.checked_at, now())';
  return `update label_vault.assets a set
      ${verifiedAt} = case when r.outcome = 'ok' and (${sameFile} or ${corruptAt} is null) then greatest(${verifiedAt}, ${at}) else ${verifiedAt} end,
      ${corruptAt} = case
        when not ${sameFile} or ${at} < greatest(${verifiedAt}, ${corruptAt}) then ${corruptAt}
        when r.outcome = 'corrupt' then ${at} end
    from jsonb_to_recordset($2::text::jsonb) r (manifest text, asset text, role text, outcome text, sha256 text, github_asset_id text, checked_at timestamptz)
    where a.label_id = $1 and a.manifest = r.manifest and a.id = r.asset and r.role = '${role}'
      and r.outcome in ('ok', 'corrupt') and ${block} ->> 'sha256' = r.sha256
    returning 1`;
}

const updates = [
  update('master', 'a.stored', 'hash_verified_at', 'corrupt_at'),
  update('preview', "a.preview -> 'stored'", 'preview_verified_at', 'preview_corrupt_at'),
];

/** Gives the number of results that concerned a file which the platform holds. */
export function recordAudit(database: Database, labelId: string, results: AuditResult[]): Promise<number> {
  return database.transaction(async (queries) => {
    // The label's row is locked first, as a sync does, so that the two cannot deadlock over assets.
    await queries.query('update label_vault.labels set audited_at = now() where id = $1', [labelId]);
    let matched = 0;
    for (const statement of updates)
      matched += (await queries.query(statement, [labelId, JSON.stringify(results)])).length;
    return matched;
  });
}

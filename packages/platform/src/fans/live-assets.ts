// Live assets, each with the caller's role for it.
import type { AssetRecord } from '@label-vault/protocol/wire';
import type { Caller } from '../auth/fan-auth.ts';
import { select, type Queryable } from '../db/database.ts';
import { isoTime } from '../db/sql.ts';
import { isCorrupt, recordOf } from '../sync/tables.ts';
import type { Claim } from './access.ts';

export interface Release {
  labelId: string;
  manifest: string;
}

export interface AuditStatus {
  hash_verified_at: string | null;
  corrupt: boolean;
}

export interface LiveAsset extends Claim {
  record: AssetRecord;
  checks: {
    master: AuditStatus;
    preview: AuditStatus;
    /** Each as its id on GitHub, a space, and its hash. */
    corrupt_copies: string[] | null;
  };
}

// In these fragments $1 is the label, and $2 is what `callerJson` gives.
export const callerJson = (caller: Caller): string => JSON.stringify(caller);

const ofCaller = (path: string): string => `($2::text::jsonb #>> '{${path}}')`;
export const callerUser = ofCaller('user');
export const callerLink = ofCaller('link,id');

export const isTeam = `(exists (select from label_vault.members where label_id = $1 and user_id = ${callerUser})
  or exists (select from label_vault.labels, jsonb_array_elements_text(team) address where id = $1 and lower(address) = ${ofCaller('email')}))`;

export async function isOnTeam(db: Queryable, labelId: string, caller: Caller): Promise<boolean> {
  return (await select(db, `select 1 where ${isTeam}`, [labelId, callerJson(caller)])).length > 0;
}

const isNamedIn = (table: string, whose: string): string =>
  `(select true from label_vault.${table} f where (f.label_id, f.manifest, f.asset) = (a.label_id, a.manifest, a.id) and ${whose})`;

const auditStatusOf = (verifiedAt: string, block: string): string =>
  `json_build_object('hash_verified_at', ${isoTime(`a.${verifiedAt}`)}, 'corrupt', ${isCorrupt(block)})`;

const copyIds = ['master', 'preview'].flatMap((role) =>
  ['copy', 'chunks,stored'].map((file) => `a.prepared #>> '{${role},${file},github_asset_id}'`),
);
const corruptCopies = `(select json_agg(c.github_asset_id || ' ' || c.sha256) from label_vault.corrupt_files c
  where c.label_id = $1 and c.github_asset_id in (${copyIds.join()}))`;

export const liveAssetColumns = `${recordOf('assets', 'a')} as record,
  case when ${isTeam} then 'team' when ${isNamedIn('holders', `f.user_id = ${callerUser}`)} then 'holder'
    when ${isNamedIn('link_assets', `f.link_id = ${callerLink}`)} then 'link' else 'anyone' end as standing,
  ${ofCaller('link,download')} = 'true' as link_saves,
  json_build_object('master', ${auditStatusOf('hash_verified_at', 'a.stored')}, 'preview', ${auditStatusOf('preview_verified_at', "a.preview -> 'stored'")},
    'corrupt_copies', ${corruptCopies}) as checks`;

export const liveAssets = `label_vault.assets a
  join label_vault.manifests m on m.label_id = a.label_id and m.id = a.manifest and m.withdrawn_at is null
  where a.label_id = $1 and a.withdrawn_at is null`;

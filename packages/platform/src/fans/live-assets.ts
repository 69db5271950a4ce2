// Live assets, each with the caller's role for it.
import type { AssetRecord } from '@label-vault/protocol/wire';
import { isCorrupt, recordOf } from '../sync/tables.ts';
import type { FanRole } from './access.ts';

export interface AuditStatus {
  hash_verified_at: string | null;
  corrupt: boolean;
}

export interface LiveAsset {
  record: AssetRecord;
  standing: FanRole;
  checks: {
    master: AuditStatus;
    preview: AuditStatus;
    /** Each as its id on GitHub, a space, and its hash. */
    corrupt_copies: string[] | null;
  };
}

/** Ids come from URLs. One of another form cannot exist, and is kept away from the database. */
export const areIds = (...values: string[]): boolean =>
  values.every((value) => /^[a-z0-9][a-z0-9-]{0,99}$/.test(value));

// In these fragments $1 is the label and $2 the caller, who may be null.
export const isTeam = 'exists (select from label_vault.members where label_id = $1 and user_id = $2)';

export const holdersOfAsset =
  'label_vault.holders h where h.label_id = a.label_id and h.manifest = a.manifest and h.asset = a.id';

const auditStatusOf = (verifiedAt: string, block: string): string =>
  `json_build_object('hash_verified_at', to_char(a.${verifiedAt} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), 'corrupt', ${isCorrupt(block)})`;

const copyIds = ['master', 'preview'].flatMap((role) =>
  ['copy', 'chunks,stored'].map((file) => `a.prepared #>> '{${role},${file},github_asset_id}'`),
);
const corruptCopies = `(select json_agg(c.github_asset_id || ' ' || c.sha256) from label_vault.corrupt_files c
  where c.label_id = $1 and c.github_asset_id in (${copyIds.join()}))`;

export const liveAssetColumns = `${recordOf('assets', 'a')} as record,
  case when ${isTeam} then 'team' when exists (select from ${holdersOfAsset} and h.user_id = $2) then 'holder' else 'anyone' end as standing,
  json_build_object('master', ${auditStatusOf('hash_verified_at', 'a.stored')}, 'preview', ${auditStatusOf('preview_verified_at', "a.preview -> 'stored'")},
    'corrupt_copies', ${corruptCopies}) as checks`;

export const liveAssets = `label_vault.assets a
  join label_vault.manifests m on m.label_id = a.label_id and m.id = a.manifest and m.withdrawn_at is null
  where a.label_id = $1 and a.withdrawn_at is null`;

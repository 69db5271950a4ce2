// Which stored file answers each route for one caller. The catalogue describes what the routes serve by asking here too.
import type { ChunkList, Prepared, Role, Stored } from '@label-vault/protocol/wire';
import { extensionOf } from '../proxy/media-type.ts';
import type { Access } from './access.ts';
import type { AuditStatus, LiveAsset } from './live-assets.ts';

export interface Source {
  stored: Stored;
  format: string | undefined;
  isCopy: boolean;
  audit: AuditStatus;
  chunks?: ChunkList;
}

/** Leaves out what an audit found corrupt, as if it had not been made yet. */
function soundPrepared({ record, checks }: LiveAsset, role: Role): Prepared {
  const { copy, chunks } = record.prepared?.[role] ?? {};
  const isCorrupt = ({ github_asset_id, sha256 }: Stored): boolean =>
    checks.corrupt_copies?.includes(`${github_asset_id} ${sha256}`) ?? false;
  if (copy && isCorrupt(copy)) return {};
  return chunks && 'stored' in chunks && isCorrupt(chunks.stored) ? { copy } : { copy, chunks };
}

/** The file as the label gave it. A cut preview counts as that. */
export function originalOf({ record, checks }: LiveAsset, role: Role): Source | undefined {
  const { stored, format } = (role === 'master' ? record : record.preview) ?? {};
  return stored && { stored, format, isCopy: false, audit: checks[role] };
}

/** The copy if there is one, and otherwise the original. Returns undefined if the caller must wait for the copy. */
export function streamOf(asset: LiveAsset, role: Role, access: Access): Source | undefined {
  const { copy, chunks } = soundPrepared(asset, role);
  if (copy) {
    const audit = { hash_verified_at: null, corrupt: false };
    return { stored: copy, format: extensionOf(copy), isCopy: true, audit, chunks };
  }
  const original = role === 'master' && access.copyOnly ? undefined : originalOf(asset, role);
  return original && { ...original, chunks };
}

/** What the routes of version 1.0.0 give: the original, unless the caller may have the copy alone. */
export function contentOf(asset: LiveAsset, role: Role, access: Access): Source | undefined {
  return role === 'master' && access.copyOnly ? streamOf(asset, role, access) : originalOf(asset, role);
}

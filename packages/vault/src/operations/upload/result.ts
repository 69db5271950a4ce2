// What an upload did. This is the JSON of the action's `assets` and of `label-vault upload --json`.
import type { Role, Slot, Stored } from '@label-vault/manifest';
import type { Placement } from '../../stored-files/store-files.ts';

export interface UploadedFile extends Partial<Stored> {
  manifest: string;
  asset: string;
  role: Role;
  file: string;
  status: Placement['status'] | 'adopted' | 'unchanged' | 'planned';
  /** Why it failed. */
  reason?: string;
  /** Set when the file's hash was known: it mended a damaged block, or gave an entry back one that it had lost. */
  restores?: 'repaired' | 'relinked';
}

export interface UploadResult {
  /** False when a file was not recorded. */
  ok: boolean;
  manifest: string;
  path: string;
  assets: UploadedFile[];
  changed: boolean;
  commit?: string;
  pullRequestUrl?: string;
  /** The names of replaced files that were deleted. */
  deleted: string[];
}

export function reportOn(
  { slot, incoming }: { slot: Slot; incoming: { shownAs: string } },
  status: UploadedFile['status'],
  details: Partial<UploadedFile> = {},
): UploadedFile {
  return {
    manifest: slot.manifest.id,
    asset: slot.asset.id,
    role: slot.role,
    file: incoming.shownAs,
    status,
    ...details,
  };
}

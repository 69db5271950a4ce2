import { isStored, nameOfSlot, slotsOf, type Catalog, type Problem } from '@label-vault/manifest';
import {
  keyOfRecord,
  withholdsMaster,
  type AssetRecord,
  type Change,
  type Counts,
} from '@label-vault/protocol';
import { counted } from '../../text/wording.ts';
import type { TeamChange } from './team.ts';

/** What a sync does or would do. This is the JSON of the action's `plan` and of `label-vault sync --json`. */
export interface SyncPlan extends Counts {
  mode: 'check' | 'dry-run' | 'apply';
  /** The commit that was synced or, in a check, the one that was compared with. */
  commit: string | null;
  /** Whether anything was written to the platform. */
  applied: boolean;
  changes: Change[];
  /** Absent if the team stays as it is. An added address widens access. */
  team?: TeamChange;
  /** The assets whose private links this ends by a take-down. Absent if there are none, and in a check. */
  links_ended?: string[];
  /** Rows that were changed in the platform's database by hand. */
  edited: string[];
  /** Entries that have no file yet, and are skipped. */
  pending: string[];
  /** Tracks of which fans are told that they are being prepared: `playback` is `copy`, and there is none yet. */
  preparing: string[];
  warnings: Problem[];
}

/** Whether a person has just confirmed the withdrawal of this asset, by retiring it. */
export type MeantWithdrawals = (manifest: string, asset: string) => boolean;

export function pendingIn({ manifests }: Catalog): string[] {
  return manifests
    .filter(({ listed }) => listed)
    .flatMap(slotsOf)
    .filter((slot) => !isStored(slot))
    .map(nameOfSlot);
}

export function preparingIn(assets: AssetRecord[]): string[] {
  return assets
    .filter((asset) => asset.stored && withholdsMaster(asset) && !asset.prepared?.master?.copy)
    .map(keyOfRecord);
}

export function massWithdrawalMessage(withdrawn: number, live: number): string {
  return `This withdraws ${withdrawn} of ${counted(live, 'asset')}. If that is meant, run the sync by hand with allow-mass-withdrawal.`;
}

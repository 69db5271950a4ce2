// What each recorded file needs from a restore.
import type { Slot, Stored } from '@label-vault/manifest';
import { verdictOn } from '../../stored-files/check-metadata.ts';
import { verifyBytes } from '../audit/read-bytes.ts';
import type { Verdict } from '../audit/report.ts';
import type { Adapters } from '../../adapters/connect.ts';
import { asFailure } from '../../errors.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import { holds } from '../../stored-files/send-file.ts';

export interface Recorded {
  slot: Slot;
  stored: Stored;
}

export interface Diagnosis extends Recorded {
  verdict: Verdict;
  /** The block for another file on GitHub that has the recorded bytes. */
  relink?: Stored;
}

/** With `read`, a file that looks right is read as well: GitHub's digest does not change when bytes rot. */
export async function diagnose(
  adapters: Adapters,
  inventory: Inventory,
  recorded: Recorded,
  read: boolean,
): Promise<Diagnosis> {
  const { stored } = recorded;
  try {
    const where = await inventory.locate(stored);
    const verdict = verdictOn(stored, where);
    if (verdict.outcome === 'present' && read) {
      return { ...recorded, verdict: await verifyBytes(adapters, stored) };
    }
    const { file, release } = (!where.found && where.standIn) || {};
    if (!file || !release || release.draft || !(await holds(adapters, file, stored, true))) {
      return { ...recorded, verdict };
    }
    return {
      ...recorded,
      verdict,
      relink: { ...stored, github_asset_id: file.id, release_tag: release.tag, name: file.name },
    };
  } catch (error) {
    return {
      ...recorded,
      verdict: { outcome: 'unreadable', actual: null, reason: asFailure(error).message },
    };
  }
}

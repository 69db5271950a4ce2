// What each recorded file needs from a restore.
import type { Slot, Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { ReleaseFile } from '../../adapters/github/releases.ts';
import { reasonOf } from '../../errors.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import {
  hasContent,
  metadataVerdict,
  unreadable,
  verifyBytes,
  type Verdict,
} from '../../stored-files/soundness.ts';

export interface Recorded {
  slot: Slot;
  stored: Stored;
}

export interface Diagnosis extends Recorded {
  verdict: Verdict;
  /** The block for another file on GitHub that has the recorded bytes. */
  relink?: Stored;
}

export function movedTo(stored: Stored, { id, name }: ReleaseFile, tag: string): Stored {
  return { ...stored, github_asset_id: id, release_tag: tag, name };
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
    const verdict = metadataVerdict(stored, where);
    if (verdict.outcome === 'present' && read) {
      return { ...recorded, verdict: await verifyBytes(adapters, stored) };
    }
    const other = where.found ? undefined : where.substitute;
    if (!other || other.release.draft || !(await hasContent(adapters, other.file, stored, true))) {
      return { ...recorded, verdict };
    }
    return { ...recorded, verdict, relink: movedTo(stored, other.file, other.release.tag) };
  } catch (error) {
    return { ...recorded, verdict: unreadable(reasonOf(error)) };
  }
}

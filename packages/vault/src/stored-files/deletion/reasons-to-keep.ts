// Whether a file that the catalogue does not use may be deleted. GitHub cannot undelete, so every doubt keeps it.
import type { ReleaseFile } from '../../adapters/github/releases.ts';
import type { FileOnRelease } from '../inventory.ts';
import { hashKey, nameOfMaster, type MasterFile } from '../master-file.ts';
import { formerMasterIn, relinkOrRetire, retirementCovering, type Memory } from '../memory/memory.ts';
import { droppedAmongCopies, isCopy } from '../prepared/copy-files.ts';
import { isCopiesTag } from '../prepared/names.ts';
import { matchesMetadata, type Verdict } from '../soundness.ts';
import { awaitsConfirmation } from '../unconfirmed.ts';

/** Who needs which file. */
export interface Custody {
  /** The files that the catalogue uses. */
  masters: MasterFile[];
  memory: Memory;
  /** By GitHub id, the branch, pull request or uncommitted edit that names it. */
  namedBy: ReadonlyMap<number, string>;
}

/** Follows retirements from successor to successor. Returns the hash key at which they end, if there is one. */
function lastSuccessor({ retired }: Memory, first: string | undefined): string | undefined {
  const seen = new Set<string>();
  let key = first && hashKey(first);
  while (key && retired.has(key) && !seen.has(key)) {
    seen.add(key);
    const next = retired.get(key)?.successor;
    key = next && hashKey(next);
  }
  return key;
}

/** Without a digest, any file of a master's size may be a copy of it. */
const mayBeCopyOf = (file: ReleaseFile, { stored }: MasterFile): boolean =>
  matchesMetadata(file, stored) || file.name === stored.name;

/** `check` gives the verdict on a master that is meant to survive the file. */
export async function reasonToKeep(
  found: FileOnRelease,
  { masters, memory, namedBy }: Custody,
  check: (survivor: MasterFile) => Promise<Verdict>,
): Promise<string | undefined> {
  const { file, release } = found;
  const former =
    formerMasterIn(memory, found) ?? [...memory.former.values()].find((one) => mayBeCopyOf(file, one));
  if (namedBy.has(file.id)) return `${namedBy.get(file.id) ?? ''} names it`;
  if (former) {
    return `it is a master that has left the catalogue, and nobody has retired it. ${relinkOrRetire(former, former.stored)}`;
  }
  if (isCopiesTag(release.tag) && !isCopy(file)) return droppedAmongCopies;
  const waits = awaitsConfirmation(file, memory.held);
  if (waits) return waits;
  if (release.immutable) return 'its release is immutable';

  const successor = lastSuccessor(memory, retirementCovering(memory, file)?.successor);
  if (successor && !memory.held.has(successor)) {
    return `the master that took its place, ${successor}, has left the catalogue`;
  }
  for (const survivor of masters) {
    if (!mayBeCopyOf(file, survivor) && hashKey(survivor.stored.sha256) !== successor) continue;
    const { outcome, reason = '', findings = [] } = await check(survivor);
    if (outcome === 'unreadable') {
      return `${nameOfMaster(survivor)}, which must survive it, could not be read: ${reason.replace(/\.$/, '')}`;
    }
    if (outcome !== 'ok' && outcome !== 'present') {
      return `it may be the only copy of a file that is missing or damaged (${nameOfMaster(survivor)} is ${outcome}): run verify and restore`;
    }
    // A file with the very same bytes is no better.
    if (findings.length > 0 && file.sha256 !== survivor.stored.sha256) {
      return `${nameOfMaster(survivor)}, which must survive it, may be damaged (${findings.join('; ')}): upload a sound file for it`;
    }
  }
  return undefined;
}

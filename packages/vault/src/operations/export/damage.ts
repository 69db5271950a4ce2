// What had gone wrong on the disk, and whether this export could put it right.
import type { BagUpdate } from '../../adapters/bag/bag-update.ts';
import type { Bag } from '../../adapters/bag/bag.ts';
import type { Payload } from '../../adapters/bag/inspect.ts';
import { historyName, isMasterName } from '../../adapters/bag/names.ts';
import type { Checksums } from '../../adapters/bag/tags.ts';
import { hashKey } from '../../stored-files/master-file.ts';
import type { Memory } from '../../stored-files/memory/memory.ts';

export interface Damage {
  /** From the export's root. */
  path: string;
  found: 'corrupt' | 'missing';
  /** `retired` is a master that was given up and has been deleted from the disk, which is no fault. */
  status: 'repaired' | 'lost' | 'retired';
}

/**
 * Sets a damaged file aside once the bag has a sound one for it. Until then it stays where it is, under the
 * hash that it should have, so that every check of the bag goes on failing. `lacking` has what is gone.
 */
export function settleDamage(
  bag: Bag,
  found: Payload,
  update: BagUpdate,
  { memory, historyIsComplete }: { memory: Memory; historyIsComplete: boolean },
): { damaged: Damage[]; lacking: Checksums } {
  const sound = new Set([...update.files.values()].flatMap((file) => (file.isDamaged ? [] : file.sha256)));
  function isRepaired(name: string, sha256: string): boolean {
    if (name === historyName) return historyIsComplete;
    // An earlier version of a manifest that has been written anew is in the bundle.
    return sound.has(sha256) || update.files.get(update.spell(name))?.isDamaged === false;
  }

  const damaged = bag.damagedTags.map((path): Damage => ({ path, found: 'corrupt', status: 'repaired' }));
  const lacking: Checksums = new Map();
  for (const [name, { sha256, isDamaged }] of found.files) {
    if (!isDamaged) continue;
    const repaired = isRepaired(name, sha256);
    if (repaired && update.files.get(name)?.isDamaged) update.setAside(name);
    damaged.push({ path: `data/${name}`, found: 'corrupt', status: repaired ? 'repaired' : 'lost' });
  }
  for (const [name, sha256] of found.vanished) {
    const key = hashKey(sha256);
    const isRetired = isMasterName(name) && memory.retired.has(key) && !memory.former.has(key);
    const unrepaired = isRetired ? 'retired' : 'lost';
    const status = isRepaired(name, sha256) ? 'repaired' : unrepaired;
    if (status === 'lost' && name !== historyName) lacking.set(name, sha256);
    damaged.push({ path: `data/${name}`, found: 'missing', status });
  }
  return { damaged, lacking };
}

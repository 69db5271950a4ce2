// An audit's own look at GitHub: the metadata of every file, then as many bytes as the budget allows.
import type { Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf } from '../../errors.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import { hashKey, type MasterFile } from '../../stored-files/master-file.ts';
import { locateFormer } from '../../stored-files/memory/former-copies.ts';
import type { Memory } from '../../stored-files/memory/memory.ts';
import { metadataVerdict, unreadable, type Verdict } from '../../stored-files/soundness.ts';
import { readWithin, type Budget } from './read-bytes.ts';
import { resultFor, type FileResult } from './report.ts';

export interface Checked {
  master: MasterFile;
  verdict: Verdict;
}

const noQuota = unreadable(
  "It is not in GitHub's lists, and too few requests were left this hour to confirm that.",
);
const present: Verdict = { outcome: 'present', actual: null };

/** `memory` adds its former masters, each as the copy of it that GitHub has. */
export async function checkMetadata(
  { api }: Adapters,
  inventory: Inventory,
  masters: MasterFile[],
  memory: Memory | undefined,
  { reserve }: Budget,
): Promise<Checked[]> {
  const checked: Checked[] = [];
  async function add(master: MasterFile, check: (stored: Stored) => Promise<Checked>): Promise<void> {
    const isAffordable = inventory.hasSeen(master.stored) || api.requestsLeft > reserve;
    const failed = (error: unknown): Checked => ({ master, verdict: unreadable(reasonOf(error)) });
    checked.push(isAffordable ? await check(master.stored).catch(failed) : { master, verdict: noQuota });
  }

  for (const master of masters) {
    await add(master, async (stored) => ({
      master,
      verdict: metadataVerdict(stored, await inventory.locate(stored)),
    }));
  }
  if (!memory) return checked;
  for (const master of memory.former.values()) {
    await add(master, async ({ sha256 }) => {
      const copy = await locateFormer(inventory, memory, master);
      if (copy) return { master: { ...master, stored: copy.stored }, verdict: present };
      const reason = `The master ${hashKey(sha256)} is in no manifest and on no release, and nobody has retired it.`;
      return { master, verdict: { outcome: 'missing', actual: null, reason } };
    });
  }
  return checked;
}

/** Reads the files of `toRead` in its order, as far as the budget goes. The others keep their metadata's verdict. */
export async function readBytes(
  adapters: Adapters,
  checked: Checked[],
  toRead: MasterFile[],
  budget: Budget,
): Promise<{ results: FileResult[]; stopped: string | null }> {
  const { clock, api } = adapters;
  const checkedAt = clock.now();
  const reading = await readWithin(adapters, toRead, budget);
  const results = checked.map(
    ({ master, verdict }) => reading.results.get(master) ?? resultFor(master, verdict, checkedAt),
  );
  // Access that is lost in mid-run makes every file look gone. This throws the one true error instead.
  if (results.some(({ outcome }) => outcome === 'missing') && api.requestsLeft > 0) await api.repository();
  return { results, stopped: reading.stopped };
}

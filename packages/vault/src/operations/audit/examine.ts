// An audit's own look at GitHub: the metadata of every file, then as many bytes as the budget allows.
import {
  isError,
  nameOfSlot,
  storedBlocksOf,
  type Catalog,
  type Stored,
  type StoredSlot,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { ignoreUnlessBug, reasonOf } from '../../errors.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { metadataVerdict, unreadable, type Verdict } from '../../stored-files/soundness.ts';
import { readWithin, type Budget } from './read-bytes.ts';
import { keyOf, keyOfSlot, resultFor, type FileResult } from './report.ts';
import type { Findings } from './shards.ts';

const noQuota = unreadable(
  "It is not in GitHub's lists, and too few requests were left this hour to confirm that.",
);

function strayFiles(inventory: Inventory, { manifests, problems }: Catalog): string[] {
  // An unreadable manifest may name any file.
  if (problems.some(isError)) return [];
  const named = new Set(storedBlocksOf(manifests).map(({ github_asset_id }) => github_asset_id));
  return inventory.seen
    .filter(({ file }) => !named.has(file.id))
    .map(({ file, release }) => `No manifest names ${file.name} on the release ${release.tag}.`);
}

/** `toRead` picks the files whose bytes are read, in order, from those whose metadata is right. */
export async function examine(
  adapters: Adapters,
  catalog: Catalog,
  slots: StoredSlot[],
  budget: Budget,
  toRead: (present: StoredSlot[]) => Promise<StoredSlot[]>,
): Promise<Findings> {
  const { releases, clock, api } = adapters;
  const inventory = new Inventory(
    releases,
    slots.map(({ stored }) => stored),
  );
  async function check(stored: Stored): Promise<Verdict> {
    if (!inventory.hasSeen(stored) && api.requestsLeft <= budget.reserve) return noQuota;
    return inventory.locate(stored).then(
      (location) => metadataVerdict(stored, location),
      (error: unknown) => unreadable(reasonOf(error)),
    );
  }
  // If this fails, each file that depends on it says so.
  await inventory.listAll().catch(ignoreUnlessBug);

  const results = new Map<string, FileResult>();
  for (const slot of slots) {
    results.set(keyOfSlot(slot), resultFor(slot, await check(slot.stored), clock.now()));
  }
  const warnings: string[] = [];
  for (const slot of slots) {
    for (const old of slot.previous) {
      const { outcome } = await check(old);
      if (outcome !== 'present') {
        warnings.push(`A previous version of ${nameOfSlot(slot)}, ${old.name}, is ${outcome}.`);
      }
    }
  }

  const present = slots.filter((slot) => results.get(keyOfSlot(slot))?.outcome === 'present');
  const reading = await readWithin(adapters, await toRead(present), budget);
  for (const result of reading.results) results.set(keyOf(result), result);

  // Access that is lost in mid-run makes every file look gone. This throws the one true error instead.
  const files = [...results.values()];
  if (files.some(({ outcome }) => outcome === 'missing') && api.requestsLeft > 0) await api.repository();
  return {
    files,
    warnings: [...warnings, ...strayFiles(inventory, catalog)],
    errors: [],
    stopped: reading.stopped,
  };
}

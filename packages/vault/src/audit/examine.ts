// An audit's own look at GitHub: the metadata of every file, then as many bytes as the budget allows.
import { isError, nameOfSlot, storedBlocksOf, type Catalog, type StoredSlot } from '@label-vault/manifest';
import type { Adapters } from '../adapters.ts';
import { asFailure } from '../failure.ts';
import { Inventory } from '../github/inventory.ts';
import { checkMetadata } from './check-metadata.ts';
import { readWithin, type Budget } from './read-bytes.ts';
import { keyOf, keyOfSlot, resultFor, type FileResult } from './report.ts';
import type { Findings } from './shards.ts';

async function looseEnds(
  inventory: Inventory,
  { manifests, problems }: Catalog,
  slots: StoredSlot[],
): Promise<string[]> {
  const warnings: string[] = [];
  for (const slot of slots) {
    for (const old of slot.previous) {
      const { outcome } = await checkMetadata(inventory, old);
      if (outcome !== 'present')
        warnings.push(`A previous version of ${nameOfSlot(slot)}, ${old.name}, is ${outcome}.`);
    }
  }
  // An unreadable manifest may name any file.
  const named = new Set(storedBlocksOf(manifests).map(({ github_asset_id }) => github_asset_id));
  const strays = problems.some(isError) ? [] : inventory.seen.filter(({ file }) => !named.has(file.id));
  return [
    ...warnings,
    ...strays.map(({ file, release }) => `No manifest names ${file.name} on the release ${release.tag}.`),
  ];
}

/** `order` ranks the files to read. Without a budget none is read. */
export async function examine(
  adapters: Adapters,
  catalog: Catalog,
  slots: StoredSlot[],
  budget: Budget | undefined,
  order: (slots: StoredSlot[]) => StoredSlot[],
): Promise<Findings> {
  const { releases, clock, api } = adapters;
  const inventory = new Inventory(
    releases,
    slots.map(({ stored }) => stored),
  );
  // If this fails, each file that depends on it says so.
  await inventory.listAll().catch(asFailure);
  const results = new Map<string, FileResult>();
  for (const slot of slots)
    results.set(keyOfSlot(slot), resultFor(slot, await checkMetadata(inventory, slot.stored), clock.now()));
  const warnings = await looseEnds(inventory, catalog, slots);

  const present = slots.filter((slot) => results.get(keyOfSlot(slot))?.outcome === 'present');
  const reading = budget && (await readWithin(adapters, order(present), budget));
  for (const result of reading?.results ?? []) results.set(keyOf(result), result);

  // Access that is lost in mid-run makes every file look gone. This throws the one true error instead.
  const files = [...results.values()];
  if (files.some(({ outcome }) => outcome === 'missing') && api.requestsLeft > 0) await api.repository();
  return { files, warnings, errors: [], stopped: reading?.stopped ?? null };
}

// The platform is never pointed at a file that fans could not play.
import {
  errorAt,
  isStored,
  nameOfSlot,
  slotsOf,
  throwIfErrors,
  type Manifest,
  type Problem,
  type StoredSlot,
} from '@label-vault/manifest';
import { differs, keyOfRecord, type AssetRecord } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { hasContent } from '../../stored-files/soundness.ts';
import type { Difference } from './difference.ts';

const remedy =
  'Publish its release if that is a draft; otherwise upload the file again, or delete the `stored` block to leave it pending.';

/** Only `stored` blocks that are new to the platform, so that restricting a track never depends on its file. */
function newlyStored(manifests: Manifest[], { batch, heldAssets }: Difference): StoredSlot[] {
  const sent = new Map(batch.assets.map(({ record }) => [keyOfRecord(record), record]));
  return manifests
    .flatMap(slotsOf)
    .filter(isStored)
    .filter(({ manifest, asset, role }) => {
      const key = keyOfRecord({ manifest: manifest.id, id: asset.id });
      const storedOf = (record?: AssetRecord): unknown =>
        (role === 'master' ? record : record?.preview)?.stored;
      return sent.has(key) && differs(storedOf(heldAssets.get(key)), storedOf(sent.get(key)));
    });
}

export async function confirmFiles(
  adapters: Adapters,
  manifests: Manifest[],
  difference: Difference,
): Promise<void> {
  const slots = newlyStored(manifests, difference);
  const inventory = new Inventory(
    adapters.releases,
    slots.map(({ stored }) => stored),
  );
  const problems: Problem[] = [];
  for (const slot of slots) {
    const { stored, manifest, asset } = slot;
    const where = await inventory.locate(stored);
    let cause: string;
    if (!where.found) {
      cause = `is not on a published release${where.releaseSeen ? '' : `: ${stored.release_tag} is gone, or is a draft`}`;
    } else if (!where.published) cause = 'is on a draft release';
    else if (!(await hasContent(adapters, where.file, stored))) {
      cause = 'has another size or hash on GitHub than the manifest records';
    } else continue;
    const file = `The file of ${nameOfSlot(slot)}, ${stored.name} (id ${stored.github_asset_id})`;
    problems.push(errorAt(manifest.path, asset.line, { cause: `${file}, ${cause}.`, remedy }));
  }
  throwIfErrors(problems);
}

import { extensionOf, groupBy, storedName } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf } from '../../errors.ts';
import type { HashedFile } from '../../stored-files/local-file.ts';
import { storeFiles, type Placement } from '../../stored-files/store-files.ts';
import type { Diagnosis } from './diagnose.ts';

const nameFor = ({ slot, stored }: Diagnosis): string =>
  storedName(slot.asset.id, slot.role, stored.sha256, extensionOf(stored.name) ?? slot.format);

/** Sends each damaged file that has a copy and cannot be relinked. One release's failure does not stop the others. */
export async function sendCopies(
  adapters: Adapters,
  damaged: Diagnosis[],
  copies: Map<string, HashedFile>,
): Promise<Map<Diagnosis, Placement | undefined>> {
  const jobs = damaged.flatMap((diagnosis) => {
    const copy = copies.get(diagnosis.stored.sha256);
    return copy && !diagnosis.relink ? { diagnosis, file: { ...copy, name: nameFor(diagnosis) } } : [];
  });
  const placements = new Map<Diagnosis, Placement | undefined>();
  for (const [tag, group] of groupBy(jobs, ({ diagnosis }) => diagnosis.stored.release_tag)) {
    const { title } = group[0].diagnosis.slot.manifest;
    const batch = { tag, title, files: group.map(({ file }) => file) };
    try {
      const placed = await storeFiles(adapters, batch);
      for (const { diagnosis, file } of group) placements.set(diagnosis, placed.get(file.name));
    } catch (error) {
      for (const { diagnosis } of group) {
        placements.set(diagnosis, { status: 'failed', reason: reasonOf(error) });
      }
    }
  }
  return placements;
}

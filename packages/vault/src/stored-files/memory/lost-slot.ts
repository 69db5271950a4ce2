import { nameOnGitHub, type Slot } from '@label-vault/manifest';
import type { FormerMaster } from './memory.ts';

const comparable = (file: string): string =>
  nameOnGitHub(file.slice(file.lastIndexOf('/') + 1)).toLowerCase();

/**
 * The slot that a former master came from: by its id or, if that was renamed, by its `file`. An id that has
 * passed to an entry with another title and another file is another song's, and fans must not get this one there.
 */
export function lostSlotOf(master: FormerMaster, slots: Slot[]): Slot | undefined {
  const candidates = slots.filter(
    ({ manifest, role }) =>
      role === master.role && (manifest.id === master.manifest || manifest.path === master.path),
  );
  const hasItsFile = ({ file }: Slot): boolean =>
    Boolean(file && master.file && comparable(file) === comparable(master.file));
  const byId = candidates.find(({ asset }) => asset.id === master.asset);
  if (byId && (!byId.file || !master.file || hasItsFile(byId) || byId.asset.title === master.title))
    return byId;
  const [byFile, another] = candidates.filter(hasItsFile);
  return another ? undefined : byFile;
}

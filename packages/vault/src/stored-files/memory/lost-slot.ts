// Where a master that has left the catalogue goes back to.
import { nameOnGitHub, type Slot } from '@label-vault/manifest';
import type { MasterFile } from '../master-file.ts';
import type { FormerMaster } from './former-masters.ts';

const comparable = (file: string): string =>
  nameOnGitHub(file.slice(file.lastIndexOf('/') + 1)).toLowerCase();

/**
 * The slot that a master came from. Ids, titles and file names all pass from one song to another, and fans must
 * not get the wrong one, so two of the three must agree. Where either has no `file`, the id is enough.
 */
export function lostSlotOf(master: MasterFile, slots: Slot[]): Slot | undefined {
  const candidates = slots.filter(
    ({ manifest, role }) =>
      role === master.role && (manifest.id === master.manifest || manifest.path === master.path),
  );
  const hasItsFile = ({ file }: Slot): boolean =>
    Boolean(file && master.file && comparable(file) === comparable(master.file));
  const hasItsTitle = ({ asset }: Slot): boolean => asset.title.toLowerCase() === master.title.toLowerCase();
  const byId = candidates.find(({ asset }) => asset.id === master.asset);
  if (byId && (!byId.file || !master.file || hasItsFile(byId) || hasItsTitle(byId))) return byId;
  const [renamed, another] = candidates.filter((slot) => hasItsFile(slot) && hasItsTitle(slot));
  return another ? undefined : renamed;
}

/**
 * Of an empty slot's former masters, the one that may become its file again unasked. Returns undefined where that
 * could change what fans hear: it was reverted, or git, which alone knows the current one of several, has lost them.
 */
export function lostCurrentOf(masters: FormerMaster[]): FormerMaster | undefined {
  const inGit = masters.find(({ wasCurrent, reverted, path }) => wasCurrent && !reverted && path !== '');
  const [only, another] = masters.filter(({ path }) => path === '');
  return inGit ?? (another ? undefined : only);
}

// Tells the copies on GitHub from the files that people put there.
import type { ReleaseFile } from '../../adapters/github/releases.ts';
import { isCopyName } from './names.ts';

/** By its name, also once it has been set aside. Other bytes that someone has given such a name are not one. */
export function isCopy({ name, sha256 }: Pick<ReleaseFile, 'name' | 'sha256'>): boolean {
  const own = name.replace(/^set-aside-\d+\./, '');
  const [, hashPrefix = ''] = own.split('.');
  return isCopyName(own) && (sha256?.startsWith(hashPrefix) ?? true);
}

/** For audit and prune, about any other file on a release of copies. */
export const droppedAmongCopies =
  "it is on the release of listening copies, from which Upload takes nothing. Download it, drop it on its own album's release, and then delete it here";

// data/manifests/ holds one catalogue. Whatever version leaves it moves to data/retired/.
import { baseName, sha256Of } from '@label-vault/manifest';
import type { BagUpdate } from '../../adapters/bag/bag-update.ts';
import { isCatalogName } from '../../adapters/bag/bag.ts';
import type { Contents } from './contents.ts';
import { writeVerified } from './fetch-file.ts';
import { safeName, safePath } from './file-names.ts';

/** The manifests that the bag lacks as they are now, by name. Makes room for them. */
export function planManifests(
  update: BagUpdate,
  { manifests, hasEveryManifest }: Contents,
): Map<string, Uint8Array> {
  // Of two paths that a disk could take for one, the bundle alone has the first.
  const wanted = new Map([...manifests].map(([name, bytes]) => [update.spell(name), bytes]));
  for (const [name, { sha256, isDamaged }] of [...update.files]) {
    if (!isCatalogName(name) || isDamaged) continue;
    const bytes = wanted.get(name);
    if (bytes && sha256Of(bytes) === sha256) wanted.delete(name);
    // A manifest with errors never takes the place of its last readable version.
    else if (bytes ?? hasEveryManifest) {
      update.rename(name, update.freeName(`retired/${sha256.slice(0, 8)} ${safeName(baseName(name), 200)}`));
    }
  }
  return wanted;
}

export async function copyManifests(update: BagUpdate, manifests: Map<string, Uint8Array>): Promise<void> {
  for (const [name, bytes] of manifests) {
    const path = update.draftPath;
    await update.add(name, path, await writeVerified(path, [bytes], sha256Of(bytes)));
  }
}

/** A file that a person has put in data/ stays, under a name that every reader of the list takes the same way. */
export function renameUnlistable(update: BagUpdate): void {
  for (const name of [...update.files.keys()]) {
    if (/[%\\\r\n\u2028\u2029]|\s$/.test(name)) update.rename(name, update.freeName(safePath(name)));
  }
}

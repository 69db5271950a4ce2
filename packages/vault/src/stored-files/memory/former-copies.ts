import type { Stored } from '@label-vault/manifest';
import type { FileOnRelease, Inventory } from '../inventory.ts';
import { movedTo } from '../master-file.ts';
import { isKnownCorrupt } from './ledger.ts';
import type { FormerMaster, Memory } from './memory.ts';

export interface FormerCopy {
  /** The block that would name it. */
  stored: Stored;
  published: boolean;
}

/**
 * Finds a former master on GitHub, under its own id or as another file with its hash. The newest copy is
 * taken, since a repair is newer than what it repairs, unless an audit has found it corrupt.
 */
export async function locateFormer(
  inventory: Inventory,
  { ledger }: Memory,
  { stored }: FormerMaster,
): Promise<FormerCopy | undefined> {
  await inventory.listAll();
  const location = await inventory.locate(stored);
  const own = location.found
    ? [
        {
          file: location.file,
          release: { tag: location.release?.tag ?? stored.release_tag, draft: !location.published },
        },
      ]
    : [];
  const candidates: { file: FileOnRelease['file']; release: { tag: string; draft: boolean } }[] = [
    ...own,
    ...inventory.copiesOf(stored.sha256),
  ];
  const copies = candidates
    .filter(
      ({ file }) =>
        (file.sha256 ?? stored.sha256).startsWith(stored.sha256) && [0, file.size].includes(stored.size),
    )
    .sort((a, b) => b.file.id - a.file.id)
    .map(({ file, release }) => ({
      published: !release.draft,
      stored: {
        ...movedTo(stored, file, release.tag),
        sha256: file.sha256 ?? stored.sha256,
        size: file.size,
      },
    }));
  return copies.find((copy) => !isKnownCorrupt(ledger, copy.stored)) ?? copies[0];
}

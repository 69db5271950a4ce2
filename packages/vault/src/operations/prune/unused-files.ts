// The files on published releases that the catalogue does not use.
import { groupBy, type Manifest } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Custody } from '../../stored-files/deletion/reasons-to-keep.ts';
import type { FileOnRelease } from '../../stored-files/inventory.ts';
import { currentHashes, hashKey, nameOfMaster, type MasterFile } from '../../stored-files/master-file.ts';
import { retirementCovering } from '../../stored-files/memory/memory.ts';
import { retirementOf, type Retirement } from '../../stored-files/memory/retirements.ts';

export interface UnusedFile extends FileOnRelease {
  /** The `previous` blocks that name it. */
  previous: MasterFile[];
  /** The retirement that it has or, for a previous version, would get. */
  retirement?: Retirement;
}

async function listFiles({ releases }: Adapters): Promise<FileOnRelease[]> {
  const files: FileOnRelease[] = [];
  for (const release of await releases.list()) {
    if (release.draft) continue;
    for (const file of await releases.files(release)) files.push({ file, release });
  }
  return files;
}

/**
 * With `withPrevious`, the previous versions in listed manifests count as unused too, unless their entry has no
 * current file. The custody that is returned is as it would be with those retired.
 */
export async function findUnused(
  adapters: Adapters,
  manifests: Manifest[],
  now: Custody,
  withPrevious: boolean,
  copiesInUse: ReadonlySet<number>,
): Promise<{ unused: UnusedFile[]; custody: Custody }> {
  const idOf = ({ stored }: MasterFile): number => stored.github_asset_id;
  const unlisted = new Set(manifests.filter(({ listed }) => !listed).map(({ path }) => path));
  const current = currentHashes(now.masters);
  const isOld = (master: MasterFile): boolean =>
    withPrevious &&
    master.use === 'previous' &&
    !unlisted.has(master.path) &&
    current.has(nameOfMaster(master));
  const unfilled = now.masters.filter((master) => withPrevious && !current.has(nameOfMaster(master)));
  for (const name of new Set(unfilled.map(nameOfMaster))) {
    adapters.log.notice(`${name} has no current file, so its previous versions stay.`);
  }
  const inUse = new Set(now.masters.filter((master) => !isOld(master)).map(idOf));
  const files = (await listFiles(adapters)).filter(
    ({ file }) => !inUse.has(file.id) && !copiesInUse.has(file.id),
  );

  const old = groupBy(now.masters.filter(isOld), idOf);
  const going = new Set(files.map(({ file }) => file.id));
  const masters = now.masters.filter((master) => !going.has(idOf(master)));
  const staying = new Set(masters.map(({ stored }) => hashKey(stored.sha256)));
  const memory = { ...now.memory, retired: new Map(now.memory.retired) };
  for (const master of now.masters.filter((one) => going.has(idOf(one))).sort((a, b) => idOf(a) - idOf(b))) {
    const key = hashKey(master.stored.sha256);
    if (!staying.has(key)) {
      memory.retired.set(key, retirementOf(master, 'prune', current.get(nameOfMaster(master))));
    }
  }

  const unused = files.map((found) => ({
    ...found,
    previous: old.get(found.file.id) ?? [],
    retirement: retirementCovering(memory, found.file),
  }));
  return { unused, custody: { ...now, masters, memory } };
}

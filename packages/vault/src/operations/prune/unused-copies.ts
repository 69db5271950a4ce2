// Which records of copies are superseded, and which files the others still name.
import { isError, isStored, slotsOf, type Catalog } from '@label-vault/manifest';
import type { Git } from '../../adapters/git/git.ts';
import { eachBlob, listTree } from '../../adapters/git/snapshot.ts';
import { fileIdsIn } from '../../commit/keep-blocks.ts';
import type { FileOnRelease } from '../../stored-files/inventory.ts';
import { isCopy } from '../../stored-files/prepared/copy-files.ts';
import { preparedFolder, preparedPath } from '../../stored-files/prepared/records.ts';
import type { Kept } from '../../stored-files/deletion/gate.ts';

/** A prepare stores its copies before it commits their records, and may wait out GitHub's limits in between. */
const graceMs = 24 * 60 * 60_000;

/** By path, the GitHub ids in each record. They are searched for, so one in a newer format protects its files too. */
export type IdsByRecord = Map<string, number[]>;

export async function idsByRecord(git: Git, commit: string): Promise<IdsByRecord> {
  const entries = await listTree(git, commit, preparedFolder);
  const ids = new Map<string, number[]>();
  for await (const [blob, bytes] of eachBlob(git, [...new Set(entries.map(({ blob }) => blob))])) {
    ids.set(blob, fileIdsIn(bytes));
  }
  return new Map(entries.map(({ path, blob }) => [path, ids.get(blob) ?? []]));
}

/** The records of files that no manifest has as its current one. A manifest that cannot be read may have any. */
export function supersededRecords(records: IdsByRecord, catalogs: Catalog[]): IdsByRecord {
  if (catalogs.some(({ problems }) => problems.some(isError))) return new Map();
  const slots = catalogs.flatMap(({ manifests }) => manifests.flatMap(slotsOf)).filter(isStored);
  const current = new Set(slots.map(({ stored }) => preparedPath(stored.sha256)));
  const isRecord = (path: string): boolean =>
    path === preparedPath(/([0-9a-f]{64})\.json$/.exec(path)?.[1] ?? '');
  return new Map([...records].filter(([path]) => isRecord(path) && !current.has(path)));
}

/** The new copies that no record names yet. */
export function copiesInGrace(files: FileOnRelease[], records: IdsByRecord, now: number): Kept {
  const recorded = new Set([...records.values()].flat());
  const isNew = (createdAt = ''): boolean => !(now - Date.parse(createdAt) > graceMs);
  return new Map(
    files
      .filter(({ file }) => isCopy(file) && !recorded.has(file.id) && isNew(file.createdAt))
      .map(({ file }) => [
        file.id,
        'it is less than a day old, and a prepare that is running may yet record it',
      ]),
  );
}

// A second copy of the vault on a disk. An export only gains: what has left the vault stays in it.
import type { Problem } from '@label-vault/manifest';
import { BagUpdate, withLockedBag } from '../../adapters/bag/bag-update.ts';
import type { Bag } from '../../adapters/bag/bag.ts';
import { inspect } from '../../adapters/bag/inspect.ts';
import type { Lock } from '../../adapters/bag/lock.ts';
import { isMasterName } from '../../adapters/bag/names.ts';
import type { Checksums } from '../../adapters/bag/tags.ts';
import type { Adapters } from '../../adapters/connect.ts';
import { findContents, type Contents, type Scope } from './contents.ts';
import { copyManifests, planManifests, renameUnlistable } from './copy-catalog.ts';
import { copyHistory, loadEarlierHistory } from './copy-history.ts';
import { copyMasters, planCopies, sizesToWrite, type ExportedFile } from './copy-masters.ts';
import { settleDamage, type Damage } from './damage.ts';
import { refuseInsideClone, refuseOtherHistory } from './refusals.ts';

export interface ExportRequest extends Scope {
  /** An absolute path. */
  folder: string;
}

export interface ExportResult {
  ok: boolean;
  commit: string;
  files: ExportedFile[];
  /** What had rotted on the disk, or vanished from it. */
  damaged: Damage[];
  /** Files on releases that no upload has recorded. The export does not have them. */
  unrecorded: { name: string; release_tag: string }[];
  errors: string[];
  problems: Problem[];
}

/** A previous version that GitHub no longer has cannot be saved by running again, and the audit only warns of it. */
export const isUnsafe = ({ status, previous, gone }: ExportedFile): boolean =>
  status === 'failed' && !(previous && gone);

function missingFiles(bag: Bag, files: ExportedFile[], lacking: Checksums, isPartial: boolean): Checksums {
  const tried = new Set(files.map(({ sha256 }) => sha256));
  const untried = isPartial ? [...bag.missing].filter(([, sha256]) => !tried.has(sha256)) : [];
  const failed = files.filter(({ status }) => status === 'failed');
  return new Map([...untried, ...lacking, ...failed.map(({ path, sha256 }) => [path, sha256] as const)]);
}

async function updateBag(
  adapters: Adapters,
  bag: Bag,
  lock: Lock,
  contents: Contents,
  { only, ref }: Scope,
): Promise<Pick<ExportResult, 'files' | 'damaged'>> {
  const { git, progress } = adapters;
  const { masters, inventory, memory, label, commit, repository } = contents;
  const earlier = await loadEarlierHistory(git, bag);
  await refuseOtherHistory(adapters, bag, contents, ref);

  const selected = new Set(masters.flatMap(({ isSelected, stored }) => (isSelected ? stored.sha256 : [])));
  const found = await inspect(
    bag,
    progress,
    (name, sha256) => only === undefined || !isMasterName(name) || selected.has(sha256),
  );
  const update = new BagUpdate(bag, found);
  renameUnlistable(update);
  const copies = planCopies(update, masters);
  const manifests = planManifests(update, contents);
  const sizes = [
    ...(await sizesToWrite(update, inventory, copies)),
    ...[...manifests.values()].map(({ length }) => length),
  ];

  // An export of one release may be meant for someone who must not see the others.
  if (only === undefined || earlier) await copyHistory(git, update, contents, earlier, sizes);
  else await update.requireRoom(sizes);
  await copyManifests(update, manifests);
  const files = await copyMasters(adapters, update, inventory, copies);

  const historyIsComplete = earlier?.isComplete ?? true;
  const { damaged, lacking } = settleDamage(bag, found, update, { memory, historyIsComplete });
  const info = { labelId: label.id, labelName: label.name, commit, repositoryId: repository.id };
  await update.seal(lock, info, missingFiles(bag, files, lacking, only !== undefined));
  return { files, damaged };
}

export async function exportVault(adapters: Adapters, request: ExportRequest): Promise<ExportResult> {
  await refuseInsideClone(adapters, request.folder);
  const contents = await findContents(adapters, request);
  const { files, damaged } = await withLockedBag(request.folder, contents.label.id, (bag, lock) =>
    updateBag(adapters, bag, lock, contents, request),
  );

  const { commit, errors, snapshot, hasEveryManifest } = contents;
  const unrecorded = contents.unrecorded.map(({ file, release }) => ({
    name: file.name,
    release_tag: release.tag,
  }));
  const ok =
    !files.some(isUnsafe) &&
    !damaged.some(({ status }) => status === 'lost') &&
    unrecorded.length + errors.length === 0 &&
    // A manifest that cannot be read may name anything.
    (hasEveryManifest || request.only !== undefined);
  return { ok, commit, files, damaged, unrecorded, errors, problems: snapshot.catalog.problems };
}

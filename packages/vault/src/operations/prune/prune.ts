// Deletes what nothing needs: strays, retired masters, superseded copies and, if asked, previous versions, which it
// retires first.
import { editManifest, folderSource, forgetBlocks, loadCatalog, throwIfErrors } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { openBranch, type CommitOptions, type RemoteBranch } from '../../commit/branch.ts';
import { land, type ChangeFor, type ManifestChange } from '../../commit/land.ts';
import { VaultError } from '../../errors.ts';
import { DeletionGate, type Kept } from '../../stored-files/deletion/gate.ts';
import { masterFilesOf, nameOfMaster } from '../../stored-files/master-file.ts';
import { retirementFiles } from '../../stored-files/memory/retirements.ts';
import { isCopy } from '../../stored-files/prepared/copy-files.ts';
import { counted } from '../../text/wording.ts';
import { copiesInGrace, idsByRecord, supersededRecords, type IdsByRecord } from './unused-copies.ts';
import { findUnused, type UnusedFile } from './unused-files.ts';

export interface PrunedFile {
  github_asset_id: number;
  name: string;
  release_tag: string;
  size: number;
  /** The asset that it is a previous version of. Absent when no manifest names it. */
  previous_of?: string;
  /** The asset that it was a master of, until it was retired. */
  retired_from?: string;
  /** Set for a listening copy, a cut preview, a small cover or a list of chunks. */
  copy?: true;
  /** Why it stays although nothing on the default branch needs it. */
  kept?: string;
  deleted: boolean;
}

export interface PruneRequest extends CommitOptions {
  previous: boolean;
  /** Is shown the files that would go. Nothing is deleted unless it answers true. */
  confirm: (files: PrunedFile[]) => Promise<boolean>;
}

export interface PruneResult {
  files: PrunedFile[];
  commit?: string;
  pullRequestUrl?: string;
}

async function openCurrentBranch(adapters: Adapters, request: PruneRequest): Promise<RemoteBranch> {
  const repository = await adapters.api.repository();
  const branch = await openBranch(adapters, repository, request);
  if (branch.mode === 'none') {
    throw new VaultError(
      'Prune commits what it retires before it deletes, so it cannot run with commit-mode none. To only list, use --dry-run.',
    );
  }
  if (!branch.isDefault) {
    throw new VaultError(
      `Prune works on ${repository.defaultBranch}, and commits there. Switch to it first.`,
    );
  }
  if ((await adapters.git.resolve('HEAD')) !== branch.tip) {
    throw new VaultError(
      `This clone is behind or ahead of ${branch.name} on GitHub, so it cannot tell what is needed. Run \`git pull\` and \`git push\` first.`,
    );
  }
  return branch;
}

function reportOn(
  { file, release, previous, retirement }: UnusedFile,
  kept: Kept,
  deleted = false,
): PrunedFile {
  return {
    github_asset_id: file.id,
    name: file.name,
    release_tag: release.tag,
    size: file.size,
    previous_of: previous[0] && nameOfMaster(previous[0]),
    retired_from: retirement && !previous[0] ? nameOfMaster(retirement) : undefined,
    copy: isCopy(file) || undefined,
    kept: kept.get(file.id),
    deleted: deleted && !kept.has(file.id),
  };
}

function retiringPrevious(
  { clock }: Adapters,
  { author }: RemoteBranch,
  going: UnusedFile[],
): ManifestChange {
  const files = going.filter(({ previous }) => previous.length > 0);
  const ids = new Set(files.map(({ file }) => file.id));
  const paths = files.flatMap(({ previous }) => previous.map(({ path }) => path));
  return {
    message: `Retire ${counted(ids.size, 'previous version')}`,
    rewrites: new Map(
      paths.map((path) => [
        path,
        (present = Buffer.alloc(0)) =>
          editManifest(path, present, (data) =>
            forgetBlocks(data, (block, use) => use === 'previous' && ids.has(block.github_asset_id)),
          ),
      ]),
    ),
    records: retirementFiles(
      files.flatMap(({ retirement }) => retirement ?? []),
      author,
      clock.now(),
    ),
  };
}

/** The branch may have moved on, and made a master current again. Its record then stays, and so the gate keeps its copies. */
function withoutRecords(change: ManifestChange, superseded: IdsByRecord): ChangeFor {
  return ({ catalog }) => {
    const paths = [...supersededRecords(superseded, [catalog]).keys()];
    const message =
      change.rewrites.size > 0 ? change.message : `Forget the copies of ${counted(paths.length, 'file')}`;
    const records = new Map([...(change.records ?? []), ...paths.map((path) => [path, undefined] as const)]);
    return { ...change, message, records };
  };
}

export async function prune(adapters: Adapters, request: PruneRequest): Promise<PruneResult> {
  const branch = await openCurrentBranch(adapters, request);
  const onDisk = loadCatalog(folderSource(adapters.git.root));
  throwIfErrors(onDisk.problems);
  throwIfErrors(branch.snapshot.catalog.problems);

  const gate = new DeletionGate(adapters, branch.name);
  const manifests = [...branch.snapshot.catalog.manifests, ...onDisk.manifests];
  const now = { ...(await gate.custody('others')), masters: masterFilesOf(manifests) };
  const records = await idsByRecord(adapters.git, branch.base);
  const superseded = supersededRecords(records, [branch.snapshot.catalog, onDisk]);
  const copiesInUse = new Set([...records].flatMap(([path, ids]) => (superseded.has(path) ? [] : ids)));
  const { unused, custody } = await findUnused(adapters, manifests, now, request.previous, copiesInUse);
  // Reading the successor of every old version would make a mere list cost as much as a full audit.
  const kept: Kept = new Map([
    ...copiesInGrace(unused, records, adapters.clock.now()),
    ...(await gate.assess(
      unused.filter(({ retirement }) => retirement),
      custody,
      false,
    )),
    ...(await gate.assess(
      unused.filter(({ retirement }) => !retirement),
      custody,
      true,
    )),
  ]);
  const going = (): UnusedFile[] => unused.filter(({ file }) => !kept.has(file.id));
  if (going().length === 0 || !(await request.confirm(going().map((file) => reportOn(file, kept))))) {
    return { files: unused.map((file) => reportOn(file, kept)) };
  }

  // A previous version that must stay is not retired either, so its successor is read before the commit.
  for (const [id, reason] of await gate.assess(going(), custody, true)) kept.set(id, reason);
  const { commit, pullRequestUrl } = await land(
    adapters,
    branch,
    withoutRecords(retiringPrevious(adapters, branch, going()), superseded),
  );
  for (const [id, reason] of await gate.delete(going())) kept.set(id, reason);
  return { files: unused.map((file) => reportOn(file, kept, true)), commit, pullRequestUrl };
}

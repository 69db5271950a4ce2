// Deletes what nothing needs. GitHub cannot undelete, so every doubt keeps a file.
import {
  editManifest,
  folderSource,
  forgetPrevious,
  loadCatalog,
  nameOfSlot,
  slotsOf,
  storedBlocksOf,
  throwIfErrors,
  type Manifest,
  type Stored,
} from '@label-vault/manifest';
import type { Adapters } from '../adapters.ts';
import { openBranch, type CommitOptions, type RemoteBranch } from '../commit/branch.ts';
import { land } from '../commit/land.ts';
import type { Rewrite } from '../commit/working-copy.ts';
import { VaultError } from '../failure.ts';
import { Snapshot } from '../git/snapshot.ts';
import type { Located } from '../github/inventory.ts';
import { counted } from '../text/wording.ts';
import { neededByOtherBranches } from './branch-needs.ts';

export interface PrunedFile {
  github_asset_id: number;
  name: string;
  release_tag: string;
  size: number;
  /** The asset that it is a previous version of. Absent when no manifest names it. */
  previous_of?: string;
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

const idsOf = (blocks: Stored[]): number[] => blocks.map(({ github_asset_id }) => github_asset_id);

async function openCurrentBranch(adapters: Adapters, request: PruneRequest): Promise<RemoteBranch> {
  const repository = await adapters.api.repository();
  const branch = await openBranch(adapters, repository, request);
  if (branch.mode === 'none' || !branch.isDefault)
    throw new VaultError(
      `Prune works on ${repository.defaultBranch}, and commits there. Switch to it first.`,
    );
  if ((await adapters.git.resolve('HEAD')) !== branch.tip) {
    throw new VaultError(
      `This clone is behind or ahead of ${branch.name} on GitHub, so it cannot tell what is needed. Run \`git pull\` and \`git push\` first.`,
    );
  }
  return branch;
}

async function listFiles({ releases }: Adapters): Promise<Located[]> {
  const files: Located[] = [];
  for (const release of await releases.list()) {
    for (const file of release.draft ? [] : await releases.files(release)) files.push({ file, release });
  }
  return files;
}

function choose(
  files: Located[],
  manifests: Manifest[],
  branches: Map<number, string>,
  previous: boolean,
): PrunedFile[] {
  const slots = manifests.flatMap(slotsOf);
  const current = slots.flatMap(({ stored }) => stored ?? []);
  const inUse = new Set(idsOf(previous ? current : storedBlocksOf(manifests)));
  const previousOf = new Map(
    slots.flatMap((slot) => idsOf(slot.previous).map((id) => [id, nameOfSlot(slot)])),
  );
  const present = new Set(files.map(({ file }) => file.id));
  const lost = storedBlocksOf(manifests).filter(({ github_asset_id }) => !present.has(github_asset_id));
  const lostMarks = new Set(lost.flatMap(({ name, sha256 }) => [name, sha256]));
  const lostAssets = new Set(
    slots.filter(({ stored }) => stored && !present.has(stored.github_asset_id)).map(nameOfSlot),
  );

  function reasonToKeep({ file, release }: Located): string | undefined {
    if (branches.has(file.id)) return `the branch ${branches.get(file.id) ?? ''} names it`;
    if (release.immutable) return 'its release is immutable';
    const mayStandIn =
      lostMarks.has(file.name) ||
      lostMarks.has(file.sha256 ?? '') ||
      lostAssets.has(previousOf.get(file.id) ?? '');
    return mayStandIn
      ? 'it may be the only copy of a file that is missing: run verify and restore'
      : undefined;
  }

  return files
    .filter(({ file }) => !inUse.has(file.id))
    .map((located) => {
      const { id, name, size } = located.file;
      return {
        github_asset_id: id,
        name,
        release_tag: located.release.tag,
        size,
        previous_of: previousOf.get(id),
        kept: reasonToKeep(located),
        deleted: false,
      };
    });
}

function forgetting(manifests: Manifest[], ids: Set<number>): Map<string, Rewrite> {
  const affected = manifests.filter((manifest) =>
    slotsOf(manifest).some((slot) => idsOf(slot.previous).some((id) => ids.has(id))),
  );
  return new Map(
    affected.map(({ path }) => [
      path,
      (present = Buffer.alloc(0)) => editManifest(path, present, (data) => forgetPrevious(data, ids)),
    ]),
  );
}

export async function prune(adapters: Adapters, request: PruneRequest): Promise<PruneResult> {
  const { git, origin, releases } = adapters;
  const branch = await openCurrentBranch(adapters, request);
  const { manifests, problems } = branch.snapshot.catalog;
  const onDisk = loadCatalog(folderSource(git.root));
  throwIfErrors(onDisk.problems);
  throwIfErrors(problems);
  const files = choose(
    await listFiles(adapters),
    [...manifests, ...onDisk.manifests],
    await neededByOtherBranches(adapters, branch.name),
    request.previous,
  );
  const doomed = files.filter(({ kept }) => !kept);
  if (doomed.length === 0 || !(await request.confirm(doomed))) return { files };

  const ids = new Set(doomed.flatMap((file) => (file.previous_of ? file.github_asset_id : [])));
  const { commit, pullRequestUrl } = await land(adapters, branch, {
    message: `Forget ${counted(ids.size, 'previous version')}`,
    rewrites: forgetting(manifests, ids),
  });

  // The question may have stood for a long time, so what is needed is worked out once more.
  const latest = (await Snapshot.of(git, (await origin.tip(branch.name)) ?? branch.base)).catalog;
  throwIfErrors(latest.problems);
  const needed = await neededByOtherBranches(adapters, branch.name);
  for (const id of idsOf(storedBlocksOf(latest.manifests))) needed.set(id, branch.name);
  for (const file of doomed) {
    const holder = needed.get(file.github_asset_id);
    if (holder === undefined) await releases.removeFile({ id: file.github_asset_id, name: file.name });
    else file.kept = `the branch ${holder} names it`;
    file.deleted = holder === undefined;
  }
  return { files, commit, pullRequestUrl };
}

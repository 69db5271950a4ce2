// Deletes what nothing needs. GitHub cannot undelete, so every doubt keeps a file.
import {
  editManifest,
  folderSource,
  forgetPrevious,
  loadCatalog,
  slotsOf,
  throwIfErrors,
  type Manifest,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { openBranch, type CommitOptions, type RemoteBranch } from '../../commit/branch.ts';
import { land } from '../../commit/land.ts';
import type { Rewrite } from '../../commit/working-copy.ts';
import { VaultError } from '../../errors.ts';
import { counted } from '../../text/wording.ts';
import { deleteUnlessNeeded } from '../../stored-files/delete-files.ts';
import { neededByBranches } from '../../stored-files/needed-by-branches.ts';
import { findUnneededFiles, idsOf, type PrunedFile } from '../../stored-files/unneeded-files.ts';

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
  if (branch.mode === 'none' || !branch.isDefault) {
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

function withoutPrevious(manifests: Manifest[], ids: Set<number>): Map<string, Rewrite> {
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
  const branch = await openCurrentBranch(adapters, request);
  const { manifests, problems } = branch.snapshot.catalog;
  const onDisk = loadCatalog(folderSource(adapters.git.root));
  throwIfErrors(onDisk.problems);
  throwIfErrors(problems);
  const elsewhere = await neededByBranches(adapters, branch.name, 'others');
  const files = await findUnneededFiles(
    adapters,
    [...manifests, ...onDisk.manifests],
    elsewhere,
    request.previous,
  );
  const unneeded = files.filter(({ kept }) => !kept);
  if (unneeded.length === 0 || !(await request.confirm(unneeded))) return { files };

  const ids = new Set(unneeded.flatMap((file) => (file.previous_of ? file.github_asset_id : [])));
  const { commit, pullRequestUrl } = await land(adapters, branch, {
    message: `Forget ${counted(ids.size, 'previous version')}`,
    rewrites: withoutPrevious(manifests, ids),
  });

  const targets = unneeded.map(({ github_asset_id: id, name }) => ({ id, name }));
  const needed = await deleteUnlessNeeded(adapters, branch.name, targets);
  for (const file of unneeded) {
    file.deleted = !needed.has(file.github_asset_id);
    if (!file.deleted) file.kept = `the branch ${needed.get(file.github_asset_id) ?? ''} names it`;
  }
  return { files, commit, pullRequestUrl };
}

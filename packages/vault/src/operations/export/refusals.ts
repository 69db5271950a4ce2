// The folders that an export must not go into.
import { loadCatalog, memorySource } from '@label-vault/manifest';
import type { Bag } from '../../adapters/bag/bag.ts';
import { isInside } from '../../adapters/bag/disk.ts';
import { isMasterName } from '../../adapters/bag/names.ts';
import type { Adapters } from '../../adapters/connect.ts';
import { VaultError } from '../../errors.ts';
import { tiesBetween } from '../../stored-files/export-lineage.ts';
import type { Contents } from './contents.ts';

export async function refuseInsideClone({ git }: Adapters, folder: string): Promise<void> {
  if (!(await isInside(folder, git.root))) return;
  throw new VaultError(
    `${folder} is inside this clone, where git would take it for your work and it would be lost with the clone. Give a folder outside ${git.root}, best on another disk.`,
  );
}

export async function refuseOtherHistory(
  adapters: Adapters,
  bag: Bag,
  { commit, snapshot, repository, inventory, label }: Contents,
  ref: string | undefined,
): Promise<void> {
  const { folder, info } = bag;
  if (bag.listed.size === 0 || (info.commit && (await adapters.git.isAncestor(info.commit, commit)))) return;
  if (ref !== undefined) {
    throw new VaultError(
      `${folder} holds a later catalogue than ${ref}, or another one. Give --ref a folder of its own.`,
    );
  }
  const catalog = loadCatalog(memorySource((await bag.catalogFiles()).sound));
  const { isRewritten, knowsEveryMaster } = await tiesBetween(
    adapters,
    { ...info, catalog },
    {
      commit,
      snapshot,
      repositoryId: repository.id,
      hasFile: ({ sha256, github_asset_id }) =>
        inventory.copiesOf(sha256).some(({ file }) => file.id === github_asset_id),
    },
  );
  // With no master on either side to go by, a force push of the first commit shows only in the repository's id.
  const isBare = info.repositoryId === repository.id && ![...bag.listed.keys()].some(isMasterName);
  if (isRewritten || knowsEveryMaster || isBare) return;
  throw new VaultError(
    `${folder} is an export of another vault of ${label.id}, with a history unrelated to that of ${repository.fullName}. Nothing was changed. To bring that vault into this repository, run \`label-vault restore\` with the folder. To export this one, give an empty folder.`,
  );
}

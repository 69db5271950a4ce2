// The platform must be told the repository's id, and a restriction must not wait for GitHub's API to give it.
import type { Adapters } from '../../adapters/connect.ts';
import type { PlatformAddress } from '../../adapters/platform/platform.ts';
import { toVaultError, VaultError } from '../../errors.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';

const settingOf = ({ api: { repo } }: Adapters): string => `label-vault.${repo.owner}/${repo.repo}.id`;

/** Returns NaN if only GitHub's API can tell. */
export async function knownRepositoryId(
  adapters: Adapters,
  { repositoryId }: PlatformAddress,
): Promise<number> {
  return repositoryId ?? Number(await adapters.git.optional(['config', '--local', settingOf(adapters)]));
}

/** `refusals` are the reasons, in the repository itself, for which only restrictions may be synced. */
export async function identifyRepository(
  adapters: Adapters,
  address: PlatformAddress,
  dryRun: boolean,
): Promise<{ id: number; refusals: VaultError[] }> {
  const { api, git } = adapters;
  const setting = settingOf(adapters);
  const remembered = await knownRepositoryId(adapters, address);
  try {
    const repository = await api.repository();
    const { id, isPrivate } = repository;
    if (id !== remembered && !dryRun) await git.optional(['config', '--local', setting, String(id)]);
    return { id, refusals: isPrivate || dryRun ? [] : [new VaultError(publicWarning(repository))] };
  } catch (error) {
    if (!remembered) throw error;
    return { id: remembered, refusals: [toVaultError(error)] };
  }
}

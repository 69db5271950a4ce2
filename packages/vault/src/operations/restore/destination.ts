// The branch that a restore works on: the vault's own, or that with an export's catalogue brought back into it.
import type { Bag } from '../../adapters/bag/bag.ts';
import type { Adapters } from '../../adapters/connect.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import { historyOf, openBranch, type Branch, type CommitOptions } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';
import { usualLedger } from '../../stored-files/memory/ledger-branch.ts';
import type { Ledger } from '../../stored-files/memory/ledger.ts';
import { recall, type Memory } from '../../stored-files/memory/memory.ts';
import { openEmptyClone, startBranch } from './empty-repository.ts';
import { readExportedVault } from './exported-vault.ts';
import { exportedLedger, pushOtherRefs } from './other-branches.ts';
import { hasNeverHad, planRebuild, type Rebuild } from './rebuild.ts';

export interface Destination {
  branch: Branch;
  memory: Memory;
  rebuild?: Rebuild;
}

type Options = CommitOptions & { only?: string; dryRun: boolean };

/** Returns undefined if the vault has had the export's catalogue: what a label has deleted stays deleted. */
async function rebuildIfNew(
  adapters: Adapters,
  bag: Bag,
  repository: RepositoryInfo,
  branch: Branch,
  { only }: Options,
): Promise<Rebuild | undefined> {
  const exported = await readExportedVault(adapters, bag);
  const base = await historyOf(adapters, branch);
  if (!(await hasNeverHad(adapters, exported, repository, branch, base))) return undefined;
  if (only === undefined) return planRebuild(adapters, exported, branch);
  if (branch.snapshot.catalog.manifests.length > 0) return undefined;
  throw new VaultError(
    'This repository has no manifests yet, so the whole export must be restored. Leave out --only.',
  );
}

/** Unless it is a dry run, a rebuild's first commit, other branches and ledger are on GitHub afterwards. */
export async function openDestination(
  adapters: Adapters,
  repository: RepositoryInfo,
  bag: Bag | undefined,
  options: Options,
): Promise<Destination> {
  const { commitMode, dryRun } = options;
  const empty =
    commitMode !== 'none' && !(await adapters.git.resolve('HEAD'))
      ? await openEmptyClone(adapters, repository.defaultBranch, commitMode, options)
      : undefined;
  const own = empty ?? (await openBranch(adapters, repository, options));
  const rebuild = bag && (await rebuildIfNew(adapters, bag, repository, own, options));
  if (!rebuild && own.snapshot.source.list('manifests').length === 0) {
    throw new VaultError(
      'This repository has no catalogue, and the folder is no export that could give it one. To rebuild a vault, give the folder that has bagit.txt in it.',
    );
  }
  if (empty && !dryRun) await startBranch(adapters, empty);

  let branch = rebuild?.branch ?? own;
  if (empty && branch.mode !== 'none') branch = { ...branch, tip: empty.base };
  const rows: Ledger = rebuild?.history
    ? await exportedLedger(adapters, rebuild.history)
    : new Map<never, never>();
  if (rebuild?.history && branch.mode !== 'none' && !dryRun) {
    rebuild.notRestored.push(...(await pushOtherRefs(adapters, rebuild.history, branch, rows)));
  }
  const ledger = new Map([...rows, ...(await usualLedger(adapters))]);
  const memory = await recall(adapters, await historyOf(adapters, branch), branch.snapshot, ledger);
  return { branch, memory, rebuild };
}

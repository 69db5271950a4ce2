// GitHub can publish no release in a repository without a commit, so a new one first gets an empty commit.
import type { Adapters } from '../../adapters/connect.ts';
import { makeCommit } from '../../adapters/git/make-commit.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import type { CommitOptions, RemoteBranch } from '../../commit/branch.ts';
import { uncommittedFiles } from '../../commit/working-copy.ts';
import { VaultError } from '../../errors.ts';

/** For a clone that has no commit. Nothing is pushed yet. */
export async function openEmptyClone(
  { git, origin }: Adapters,
  name: string,
  mode: RemoteBranch['mode'],
  options: CommitOptions,
): Promise<RemoteBranch> {
  const author = options.author ?? (await git.identity());
  const tip = await origin.tip(name);
  const base =
    tip ??
    (await makeCommit(git, { parent: undefined, files: new Map(), message: 'Start the vault', author }));
  const [snapshot, uncommitted] = await Promise.all([Snapshot.of(git, base), uncommittedFiles(git)]);
  return { mode, name, isDefault: true, author, tip, base, snapshot, uncommitted };
}

/** Puts GitHub and the clone on `base`. */
export async function startBranch(
  { git, origin }: Adapters,
  { name, tip, base }: RemoteBranch,
): Promise<void> {
  if (!tip && (await origin.push(base, name, undefined)).kind !== 'pushed') {
    throw new VaultError(
      `GitHub did not take a first commit on ${name}. Add a README there, and clone again.`,
    );
  }
  await git.text(['checkout', '--quiet', '--track', '-B', name, `origin/${name}`]);
}

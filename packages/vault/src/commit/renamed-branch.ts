// A push makes any branch that GitHub lacks. That is right for a new branch. After a rename or a deletion it would
// put the commit where no sync, audit or colleague looks.
import type { Adapters } from '../adapters/connect.ts';
import type { Git } from '../adapters/git/git.ts';
import { trackingRef } from '../adapters/git/origin.ts';
import { VaultError } from '../errors.ts';

interface LocalBranch {
  /** The branch on GitHub that it pulls from. */
  upstream: string | undefined;
  /** Whether it has been on GitHub under its present name. */
  wasPushed: boolean;
  formerNames: string[];
  /** Made by `git branch` or `git switch -c`, and not by `git clone` or `git init`. */
  wasBranchedOff: boolean;
}

async function readLocalBranch(git: Git, name: string): Promise<LocalBranch> {
  const [remote, merge, lastFetched, reflog = ''] = await Promise.all([
    git.optional(['config', `branch.${name}.remote`]),
    git.optional(['config', `branch.${name}.merge`]),
    git.resolve(trackingRef(name)),
    git.optional([
      'log',
      '--walk-reflogs',
      '--no-show-signature',
      '--format=%H %gs',
      `refs/heads/${name}`,
      '--',
    ]),
  ]);
  const upstream = remote === 'origin' ? merge?.replace('refs/heads/', '') : undefined;
  return {
    upstream,
    // The tracking ref alone may be left from an earlier branch of this name.
    wasPushed: upstream === name || (lastFetched !== undefined && reflog.includes(lastFetched)),
    formerNames: [...reflog.matchAll(/^\w+ Branch: renamed refs\/heads\/(\S+) to /gm)].map(
      ([, old = '']) => old,
    ),
    wasBranchedOff: /^\w+ branch: Created from /m.test(reflog),
  };
}

const renameTo = (name: string): string =>
  `run \`git branch -m ${name}\`, \`git fetch origin\` and \`git branch -u origin/${name}\``;

/** For a checked-out branch that is not the default. `tip` is its commit on GitHub, if it has one. */
export async function refuseRenamedBranch(
  { git, origin }: Adapters,
  name: string,
  tip: string | undefined,
  defaultBranch: string,
): Promise<void> {
  const [{ upstream, wasPushed, formerNames, wasBranchedOff }, localDefault] = await Promise.all([
    readLocalBranch(git, name),
    git.resolve(`refs/heads/${defaultBranch}`),
  ]);
  const refusal = (cause: string, remedy: string): VaultError =>
    new VaultError(
      `${cause} ${remedy} If you do want a separate branch ${name} on GitHub, run \`git push -u origin ${name}\`. Then run this again.`,
    );
  const toDefault = `To work on ${defaultBranch}, ${localDefault ? `run \`git switch ${defaultBranch}\` and \`git pull\`` : renameTo(defaultBranch)}.`;

  if (!tip && wasPushed) {
    const cause = `GitHub no longer has the branch ${name}: it was renamed or deleted there.`;
    if (localDefault) throw refusal(cause, toDefault);
    throw refusal(
      cause,
      `If it is now called ${defaultBranch}, ${renameTo(defaultBranch)}. If you are done with it, run \`git fetch origin\` and \`git switch ${defaultBranch}\`.`,
    );
  }
  if (upstream && upstream !== name && formerNames.includes(upstream)) {
    throw refusal(
      `The branch ${upstream} was renamed to ${name} in this clone, and still follows ${upstream} on GitHub.`,
      upstream === defaultBranch ? toDefault : `To undo that, run \`git branch -m ${upstream}\`.`,
    );
  }
  // Where git has kept no note of a rename, the sign is that this branch is the clone's main line.
  const isMainLine = !localDefault && (!wasBranchedOff || formerNames.includes(defaultBranch));
  // In an empty repository, the first branch to be pushed becomes the default.
  if (isMainLine && (!tip || upstream === defaultBranch) && (await origin.tip(defaultBranch))) {
    throw refusal(
      `This clone's main branch is called ${name}, and GitHub's is called ${defaultBranch}.`,
      toDefault,
    );
  }
}

// Gets a change to manifests onto the branch: by a push, or by a pull request where the branch refuses one.
import { join } from 'node:path';
import { removeWithRetry, replaceFile, sha256Of } from '@label-vault/manifest';
import type { Adapters } from '../adapters/connect.ts';
import { VaultError } from '../errors.ts';
import { makeCommit } from '../adapters/git/make-commit.ts';
import { Snapshot } from '../adapters/git/snapshot.ts';
import { ensurePullRequest } from '../adapters/github/pull-requests.ts';
import { divergedError, type Branch, type RemoteBranch } from './branch.ts';
import { withCommittedBlocks } from './keep-blocks.ts';
import { catchUp, conflictError, mergeUncommitted, sameBytes, type Rewrite } from './working-copy.ts';

export interface ManifestChange {
  /** Only ids and our own words, so that nothing typed can pose as a trailer or close an issue. */
  message: string;
  /** Applied afresh to whatever the branch holds when the commit is made. */
  rewrites: ReadonlyMap<string, Rewrite>;
  /** The vault's own records, which no person edits, by path. Undefined deletes one. */
  records?: ReadonlyMap<string, Uint8Array | undefined>;
  /** Files whose uncommitted edits go into the commit. */
  carried?: ReadonlySet<string>;
  /** Further rewrites that follow from the changed files, and that alone are worth no commit. */
  follow?: (snapshot: Snapshot, changed: Prepared['files']) => ReadonlyMap<string, Rewrite>;
}

/** For a change that depends on more than the files that it rewrites. */
export type ChangeFor = (snapshot: Snapshot) => ManifestChange;

export interface Landed {
  changed: boolean;
  commit?: string;
  pullRequestUrl?: string;
  /** Whether origin's default branch now holds the change. */
  onDefaultBranch: boolean;
}

const mostPushes = 10;

interface Prepared {
  /** Undefined deletes a file. */
  files: Map<string, Uint8Array | undefined>;
  rewrites: Map<string, Rewrite>;
}

async function prepare(
  { git }: Adapters,
  { snapshot, uncommitted }: Branch,
  change: ManifestChange,
): Promise<Prepared> {
  const prepared: Prepared = { files: new Map(), rewrites: new Map() };
  const apply = async (rewrites: ReadonlyMap<string, Rewrite>): Promise<void> => {
    for (const [path, own] of rewrites) {
      const present = snapshot.file(path);
      const local = change.carried?.has(path) ? uncommitted.get(path) : undefined;
      const start = local ? await mergeUncommitted(git, path, local, present) : present;
      if (local && !start) throw conflictError(path);
      const rewrite: Rewrite = local ? (edited) => own(withCommittedBlocks(path, edited, present)) : own;
      const content = rewrite(start);
      prepared.rewrites.set(path, rewrite);
      if (!sameBytes(content, present)) prepared.files.set(path, content);
    }
  };
  await apply(change.rewrites);
  if (change.follow && prepared.files.size > 0) await apply(change.follow(snapshot, prepared.files));
  for (const [path, content] of change.records ?? []) prepared.files.set(path, content);
  return prepared;
}

/** Throws whatever making it would throw, and writes nothing. */
export async function wouldChange(
  adapters: Adapters,
  branch: Branch,
  change: ManifestChange,
): Promise<boolean> {
  return (await prepare(adapters, branch, { ...change, follow: undefined })).files.size > 0;
}

/** How the branch of a pull request with this title starts. */
export const proposalPrefix = (title: string): string =>
  `label-vault/${title.split(' ')[0]?.toLowerCase() ?? ''}-`;

async function propose(
  { origin, api, log }: Adapters,
  branch: RemoteBranch,
  commit: string,
  { files }: Prepared,
  { message, records }: ManifestChange,
): Promise<Landed> {
  const [title = '', ...details] = message.split('\n');
  // The same change gets the same branch, so a second run finds the first one's pull request. Records hold the time,
  // so each counts by what it replaces. That also keeps a later change off the branch of one that was merged.
  const contents = [...files].flatMap(([path, content]) =>
    content && !records?.has(path)
      ? [content]
      : [Buffer.from(path), branch.snapshot.file(path) ?? Buffer.alloc(0)],
  );
  const head = `${proposalPrefix(title)}${sha256Of(Buffer.concat(contents)).slice(0, 12)}`;
  const existing = await origin.tip(head);
  const push = existing ? undefined : await origin.push(commit, head, undefined);
  if (push?.kind === 'refused') {
    throw new VaultError(
      `GitHub refused the branch ${head} too: ${push.reason} Allow branches named label-vault/*, then run again.`,
    );
  }
  const body = [...details, '', 'Any new files are stored already. Merging records the change.']
    .join('\n')
    .trim()
    .slice(0, 60_000);
  for (const path of [...files.keys()].filter((one) => branch.uncommitted.has(one))) {
    log.notice(
      `${path} has uncommitted edits here. Once the pull request is merged, run \`git stash -u\` before \`git pull\`.`,
    );
  }
  const pullRequestUrl = await ensurePullRequest(api, { head, base: branch.name, title, body });
  return {
    changed: true,
    commit: existing ?? (push?.kind === 'moved' ? push.tip : commit),
    pullRequestUrl,
    onDefaultBranch: false,
  };
}

async function moveCheckout(
  { git, log }: Adapters,
  branch: RemoteBranch,
  commit: string,
  { rewrites }: Prepared,
): Promise<void> {
  const move = { commit, rewrites, before: (path: string) => branch.snapshot.file(path) };
  if (!branch.leavesCheckout && (await catchUp(git, move))) return;
  log.notice(
    `This checkout was left where it is. Run \`git pull\` to bring it up to date with ${branch.name}.`,
  );
}

async function pushOrPropose(
  adapters: Adapters,
  opened: RemoteBranch,
  changeFor: ChangeFor,
): Promise<Landed> {
  const { git, origin, log } = adapters;
  let branch = opened;
  for (let pushes = 0; pushes < mostPushes; pushes++) {
    const { name, base, tip, author, mode, isDefault } = branch;
    const change = changeFor(branch.snapshot);
    const prepared = await prepare(adapters, branch, change);
    const changed = prepared.files.size > 0;
    if (!changed) {
      await moveCheckout(adapters, branch, base, prepared);
      return { changed, onDefaultBranch: isDefault && base === tip };
    }
    const commit = await makeCommit(git, {
      parent: base,
      files: prepared.files,
      message: change.message,
      author,
    });
    const push = mode === 'pull-request' ? undefined : await origin.push(commit, name, tip);
    if (push?.kind === 'pushed') {
      await moveCheckout(adapters, branch, commit, prepared);
      return { changed, commit, onDefaultBranch: isDefault };
    }
    if (push?.kind === 'refused' && mode === 'push') {
      throw new VaultError(
        `${name} refused the commit: ${push.reason} Run again with commit-mode pull-request: nothing is sent twice.`,
      );
    }
    if (push?.kind !== 'moved') return propose(adapters, branch, commit, prepared, change);

    if (!push.tip || base !== tip) throw divergedError(name);
    log.info(`${name} has moved on. Making the change again on top of it.`);
    branch = {
      ...branch,
      tip: push.tip,
      base: push.tip,
      snapshot: await Snapshot.of(git, push.tip),
    };
  }
  throw new VaultError(
    `${branch.name} moved ${mostPushes} times while this run tried to push. Run again: nothing is sent twice.`,
  );
}

export async function land(
  adapters: Adapters,
  branch: Branch,
  change: ManifestChange | ChangeFor,
): Promise<Landed> {
  const changeFor = typeof change === 'function' ? change : () => change;
  if (branch.mode !== 'none') return pushOrPropose(adapters, branch, changeFor);
  const { files } = await prepare(adapters, branch, changeFor(branch.snapshot));
  for (const [path, content] of files) {
    const target = join(adapters.git.root, path);
    await (content ? replaceFile(target, content) : removeWithRetry(target));
  }
  return { changed: files.size > 0, onDefaultBranch: false };
}

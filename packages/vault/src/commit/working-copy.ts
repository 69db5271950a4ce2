// A person's uncommitted work, and moving their checkout forward around it.
import { join } from 'node:path';
import {
  collectingProblems,
  creditsPath,
  folderSource,
  isYamlPath,
  replaceFile,
} from '@label-vault/manifest';
import { VaultError } from '../failure.ts';
import type { Git } from '../git/git.ts';
import { inScratchFolder, writeScratchFiles } from '../git/make-commit.ts';
import { readBlobs } from '../git/snapshot.ts';

/** Gives a file's new content from its present content, which is absent for a new file. */
export type Rewrite = (present: Uint8Array | undefined) => Uint8Array;

export const sameBytes = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a && b ? Buffer.compare(a, b) === 0 : a === b;

/** The manifests, and the credits page, that are new or differ from the last commit. */
export async function uncommittedFiles(git: Git): Promise<Map<string, Uint8Array>> {
  const source = folderSource(git.root);
  const entries = await git.entries([
    '--no-optional-locks',
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
  ]);
  const paths = entries
    .map((entry) => entry.slice(3))
    .filter((path) => (isYamlPath(path) || path === creditsPath) && source.has(path));
  return new Map(
    paths.flatMap((path) => {
      const bytes = collectingProblems([], () => source.read(path));
      return bytes ? [[path, bytes] as const] : [];
    }),
  );
}

/** `content` as git would commit it, with line ends converted where the checkout does that. */
async function asCommitted(git: Git, path: string, content: Uint8Array): Promise<Uint8Array> {
  const blob = await git.text(['hash-object', '-w', '--stdin', `--path=${path}`], { input: content });
  return git.bytes(['cat-file', 'blob', blob]);
}

/** An uncommitted file with the changes that `newer` has made to it since HEAD, or nothing if the two clash. */
export async function mergeUncommitted(
  git: Git,
  path: string,
  content: Uint8Array,
  newer: Uint8Array | undefined,
): Promise<Uint8Array | undefined> {
  const mine = await asCommitted(git, path, content);
  const base = (await readBlobs(git, [`HEAD:${path}`])).get(`HEAD:${path}`);
  if (sameBytes(base, newer) || sameBytes(mine, newer)) return mine;
  if (!base || !newer) return undefined;
  return inScratchFolder(async (folder) => {
    const { status, stdout } = await git.attempt([
      'merge-file',
      '--stdout',
      ...(await writeScratchFiles(folder, [mine, base, newer])),
    ]);
    return status === 0 ? stdout : undefined;
  });
}

export function clashError(path: string): VaultError {
  return new VaultError(
    `${path} has changed both here and on GitHub. Commit your change, run \`git pull --rebase\`, then run this again: nothing is sent twice.`,
  );
}

export interface CatchUp {
  commit: string;
  rewrites: ReadonlyMap<string, Rewrite>;
  /** A file's content before it was rewritten. */
  before: (path: string) => Uint8Array | undefined;
}

/**
 * Moves the checkout forward to `commit`. A rewritten file that also has uncommitted edits gets the same
 * rewrite on top of them. False means that git would not move, and no edit was lost.
 */
export async function catchUp(git: Git, { commit, rewrites, before }: CatchUp): Promise<boolean> {
  const head = await git.resolve('HEAD');
  if (head === commit) return true;
  if (!head || !(await git.isAncestor(head, commit))) return false;

  for (const [path, content] of await uncommittedFiles(git)) {
    const rewrite = rewrites.get(path);
    if (!rewrite) continue;
    const [committed, old] = await readBlobs(git, [`${commit}:${path}`, `HEAD:${path}`]).then((blobs) => [
      blobs.get(`${commit}:${path}`),
      blobs.get(`HEAD:${path}`),
    ]);
    const rewritten = collectingProblems([], () => rewrite(content));
    const untouchedByOthers = sameBytes(old, before(path)) || sameBytes(rewritten, committed);
    const merged = untouchedByOthers ? content : await mergeUncommitted(git, path, content, before(path));
    const result = merged && collectingProblems([], () => rewrite(merged));
    if (!result) return false;
    await replaceFile(join(git.root, path), result);
    // With the new version staged, git's fast-forward leaves the file on disk alone.
    await git.text(['reset', '--quiet', commit, '--', path]);
  }
  return (await git.optional(['merge', '--quiet', '--ff-only', '--no-autostash', commit])) !== undefined;
}

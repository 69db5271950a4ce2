// A person's uncommitted work, and moving their checkout forward around it.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  collectingProblems,
  creditsPath,
  folderSource,
  isYamlPath,
  removeWithRetry,
  replaceFile,
} from '@label-vault/manifest';
import { VaultError } from '../errors.ts';
import type { Git } from '../adapters/git/git.ts';
import { readBlobs } from '../adapters/git/snapshot.ts';

/** Returns a file's new content from its present content, which is absent for a new file. */
export type Rewrite = (present: Uint8Array | undefined) => Uint8Array;

export const sameBytes = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a && b ? Buffer.compare(a, b) === 0 : a === b;

/** Each is two letters of git's, a space and a path. */
const statusOf = (git: Git): Promise<string[]> =>
  git.entries([
    '--no-optional-locks',
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
  ]);

const isEdited = (path: string): boolean => isYamlPath(path) || path === creditsPath;

/** The files that are new or differ from the last commit: by default the manifests and the credits page. */
export async function uncommittedFiles(git: Git, isWanted = isEdited): Promise<Map<string, Uint8Array>> {
  const source = folderSource(git.root);
  const files = new Map<string, Uint8Array>();
  for (const path of (await statusOf(git)).map((entry) => entry.slice(3))) {
    const bytes = isWanted(path) && source.has(path) && collectingProblems([], () => source.read(path));
    if (bytes) files.set(path, bytes);
  }
  return files;
}

/** `content` as git would commit it, with line ends converted where the checkout does that. */
async function asCommitted(git: Git, path: string, content: Uint8Array): Promise<Uint8Array> {
  const blob = await git.text(['hash-object', '-w', '--stdin', `--path=${path}`], { input: content });
  return git.bytes(['cat-file', 'blob', blob]);
}

/** Merges into an uncommitted file what `newer` has changed since HEAD. Returns undefined on a conflict. */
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

  const folder = await mkdtemp(join(tmpdir(), 'label-vault-'));
  try {
    const versions = Object.entries({ mine, base, newer });
    for (const [name, bytes] of versions) await writeFile(join(folder, name), bytes);
    const { status, stdout } = await git.attempt([
      'merge-file',
      '--stdout',
      ...versions.map(([name]) => join(folder, name)),
    ]);
    return status === 0 ? stdout : undefined;
  } finally {
    await removeWithRetry(folder);
  }
}

export function conflictError(path: string): VaultError {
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

/** Returns an edited file as it should be after the move, or undefined if that would lose a version of it. */
async function carriedForward(
  git: Git,
  status: string,
  { commit, rewrites, before }: CatchUp,
): Promise<Uint8Array | undefined> {
  const path = status.slice(3);
  const rewrite = rewrites.get(path);
  const source = folderSource(git.root);
  const content = rewrite && source.has(path) ? collectingProblems([], () => source.read(path)) : undefined;
  if (!rewrite || !content) return undefined;
  const names = [`${commit}:${path}`, `HEAD:${path}`, `:${path}`];
  const blobs = await readBlobs(git, names);
  const [committed, old, staged] = names.map((name) => blobs.get(name));
  if (/^[MA]M/.test(status) && !sameBytes(staged, committed)) return undefined;

  const rewritten = collectingProblems([], () => rewrite(content));
  const untouchedByOthers = sameBytes(old, before(path)) || sameBytes(rewritten, committed);
  const merged = untouchedByOthers ? content : await mergeUncommitted(git, path, content, before(path));
  return merged && collectingProblems([], () => rewrite(merged));
}

/**
 * Moves the checkout forward to `commit`. A rewritten file that also has uncommitted edits gets the same
 * rewrite on top of them. False means that edits stand in the way, and nothing was touched.
 */
export async function catchUp(git: Git, move: CatchUp): Promise<boolean> {
  const { commit } = move;
  const fastForward = async (): Promise<boolean> =>
    (await git.optional(['merge', '--quiet', '--ff-only', '--no-autostash', commit])) !== undefined;
  if (await fastForward()) return true;
  if (!(await git.isAncestor('HEAD', commit))) return false;

  const [edited, changes] = await Promise.all([
    statusOf(git),
    git.entries(['diff', '--name-only', '-z', '--no-renames', 'HEAD', commit]),
  ]);
  const changing = new Set(changes);
  const carried = new Map<string, Uint8Array>();
  for (const status of edited.filter((entry) => changing.has(entry.slice(3)))) {
    const content = await carriedForward(git, status, move);
    if (!content) return false;
    carried.set(status.slice(3), content);
  }
  for (const [path, content] of carried) {
    await replaceFile(join(git.root, path), content);
    // With the new version staged, git's fast-forward leaves the file on disk alone.
    await git.text(['reset', '--quiet', commit, '--', path]);
  }
  return fastForward();
}

// A commit that joins two histories, with a tree that the caller chooses file by file.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Git, Identity } from './git.ts';

/** `MODE ID` by path. */
export type Tree = Map<string, string>;

export async function treeOf(git: Git, commit: string): Promise<Tree> {
  const tree: Tree = new Map();
  for (const entry of await git.entries(['ls-tree', '-r', '-z', '--full-tree', commit])) {
    const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(entry) ?? [];
    tree.set(path, `${mode} ${id}`);
  }
  return tree;
}

/** A signed-off commit that is on no branch. */
export async function joinCommit(
  git: Git,
  { parents, tree, message, author }: { parents: string[]; tree: Tree; message: string; author: Identity },
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'label-vault-'));
  const { name, email } = author;
  const env = {
    GIT_INDEX_FILE: join(folder, 'index'),
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
  try {
    const input = [...tree].map(([path, entry]) => `${entry}\t${path}\0`).join('');
    await git.text(['update-index', '-z', '--index-info'], { env, input });
    const signs = (await git.optional(['config', '--bool', 'commit.gpgSign'])) === 'true';
    const flags = [...(signs ? ['-S'] : []), ...parents.flatMap((parent) => ['-p', parent])];
    return await git.text(['commit-tree', ...flags, await git.text(['write-tree'], { env })], {
      env,
      input: `${message}\n\nSigned-off-by: ${name} <${email}>\n`,
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

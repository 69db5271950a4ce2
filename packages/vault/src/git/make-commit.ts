import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Git, Identity } from './git.ts';

export interface NewCommit {
  parent: string | undefined;
  files: ReadonlyMap<string, Uint8Array>;
  message: string;
  author: Identity;
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'label-vault-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function writeScratchFiles(folder: string, contents: Uint8Array[]): Promise<string[]> {
  const paths = contents.map((_, index) => join(folder, String(index)));
  for (const [index, content] of contents.entries()) await writeFile(paths[index] ?? '', content);
  return paths;
}

/** A signed-off commit, made with an index of its own: the working copy and what is staged play no part. */
export function makeCommit(git: Git, { parent, files, message, author }: NewCommit): Promise<string> {
  return inScratchFolder(async (folder) => {
    const env = {
      GIT_INDEX_FILE: join(folder, 'index'),
      GIT_AUTHOR_NAME: author.name,
      GIT_AUTHOR_EMAIL: author.email,
      GIT_COMMITTER_NAME: author.name,
      GIT_COMMITTER_EMAIL: author.email,
    };
    const scratch = await writeScratchFiles(folder, [...files.values()]);
    const [blobs, signs] = await Promise.all([
      git.text(['hash-object', '-w', '--no-filters', '--stdin-paths'], { input: `${scratch.join('\n')}\n` }),
      git.optional(['config', '--bool', 'commit.gpgSign']),
      parent && git.text(['read-tree', parent], { env }),
    ]);
    const ids = blobs.split('\n');
    const input = [...files.keys()].map((path, index) => `100644 ${ids[index] ?? ''}\t${path}\0`).join('');
    await git.text(['update-index', '-z', '--index-info'], { env, input });
    const tree = await git.text(['write-tree'], { env });
    const flags = [...(parent ? ['-p', parent] : []), ...(signs === 'true' ? ['-S'] : [])];
    return git.text(['commit-tree', ...flags, tree], {
      env,
      input: `${message}\n\n${author.startedBy ? `Started-by: ${author.startedBy}\n` : ''}Signed-off-by: ${author.name} <${author.email}>\n`,
    });
  });
}

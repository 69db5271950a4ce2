// A repository's whole history as one file, which `git clone` opens.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ignoreUnlessBug } from '../../errors.ts';
import { Git } from './git.ts';

/** Object ids by full name, such as refs/heads/main. */
export type Refs = Map<string, string>;

const lines = (ids: Iterable<string>): string => [...ids].map((id) => `${id}\n`).join('');

function parseRefs(text: string): Refs {
  return new Map(
    [...text.matchAll(/^([0-9a-f]{40,64}) (\S+)$/gm)].map(([, id = '', name = '']) => [name, id]),
  );
}

/** The clone's refs under `from`, named as if they were under `to`. */
export async function refsUnder(git: Git, from: string, to: string): Promise<Refs> {
  const refs = parseRefs(await git.text(['for-each-ref', '--format=%(objectname) %(refname)', from]));
  refs.delete(`${from}HEAD`);
  return new Map([...refs].map(([name, id]) => [to + name.slice(from.length), id]));
}

/** Empty if the file cannot be read as a bundle. */
export async function refsOfBundle(git: Git, path: string): Promise<Refs> {
  return parseRefs((await git.optional(['bundle', 'list-heads', path])) ?? '');
}

/** Whether the clone has these objects, and all that they lead to. */
export async function hasAll(git: Git, ids: Iterable<string>): Promise<boolean> {
  return (
    (await git.optional(['rev-list', '--objects', '--quiet', '--stdin'], { input: lines(ids) })) !== undefined
  );
}

/** Gives the clone the bundle's objects, and no ref. Returns whether it then has them all. */
export async function loadBundle(git: Git, path: string, refs: Refs): Promise<boolean> {
  if (refs.size === 0) return false;
  if (await hasAll(git, refs.values())) return true;
  await git.text(['bundle', 'unbundle', path]).catch(ignoreUnlessBug);
  return hasAll(git, refs.values());
}

export async function commitsBehind(git: Git, ids: Iterable<string>): Promise<Set<string>> {
  return new Set((await git.text(['rev-list', '--stdin'], { input: lines(ids) })).split('\n'));
}

/**
 * Lends `use` a bundle of the clone's objects with these refs, which has been unpacked once to prove it whole.
 * It is made in a repository of its own, because a bundle's refs have the names that they have there.
 */
export async function withBundle<T>(
  clone: Git,
  refs: Refs,
  head: string,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'label-vault-'));
  try {
    const git = new Git(folder, undefined, { GIT_DIR: folder });
    const path = join(folder, 'history.bundle');
    const borrowed = join(folder, 'objects/info/alternates');
    const objects = resolve(clone.root, await clone.text(['rev-parse', '--git-path', 'objects']));
    await git.text(['-c', 'init.defaultRefFormat=files', 'init', '--quiet', '--bare', '--template=']);
    await writeFile(borrowed, `${objects}\n`);
    // As one file: branches that differ only in case could not each have their own on every disk.
    await writeFile(join(folder, 'packed-refs'), lines([...refs].map(([name, id]) => `${id} ${name}`)));
    await writeFile(join(folder, 'HEAD'), `ref: ${head}\n`);
    await git.text(['bundle', 'create', '--quiet', path, '--all']);

    await rm(borrowed);
    await writeFile(join(folder, 'packed-refs'), '');
    await git.text(['bundle', 'unbundle', path]);
    await git.text(['rev-list', '--objects', '--quiet', '--stdin'], { input: lines(refs.values()) });
    return await use(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

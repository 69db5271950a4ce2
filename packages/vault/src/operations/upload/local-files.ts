// Paths, folders and globs, turned into files that can be uploaded.
import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import {
  errorAt,
  hashStream,
  isSystemFile,
  listFolder,
  type Advice,
  type FolderFile,
  type Problem,
} from '@label-vault/manifest';
import { probeFile } from '@label-vault/media';
import { glob } from 'tinyglobby';
import { reasonOf } from '../../errors.ts';
import { largestFile } from '../../adapters/github/releases.ts';
import { tracking, type Progress } from '../../reporting.ts';
import { localFile, readWhole, refuseIfChanged, type LocalFile } from '../../stored-files/local-file.ts';
import { counted } from '../../text/wording.ts';
import { once, type Incoming } from './incoming.ts';

export interface LocalPaths {
  paths: string[];
  cwd: string;
  /** If given, a relative path must stay within `cwd`, and an absolute one within `cwd` or one of these. */
  confinedTo?: string[];
}

const lfsPointer = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;

function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return !isAbsolute(steps) && !steps.split(sep).some((step) => step === '..' || step === '.git');
}

async function expand(typed: string, cwd: string): Promise<FolderFile[]> {
  // A real name wins over its reading as a glob: titles have brackets.
  const literal = resolve(cwd, typed);
  const stats = await stat(literal).catch(() => undefined);
  if (stats?.isDirectory()) return listFolder(literal);
  const paths = stats
    ? [literal]
    : (await glob(typed.replaceAll(sep, '/'), { cwd, absolute: true, expandDirectories: false })).sort();
  return paths
    .map((path) => ({ path: resolve(path), name: basename(path) }))
    .filter(({ name }) => !isSystemFile(name));
}

async function whyNotStorable({ path, size }: LocalFile): Promise<Advice | undefined> {
  if (size === 0) {
    return {
      cause: 'The file is empty, and GitHub stores nothing under 1 byte.',
      remedy: 'Export or copy it again.',
    };
  }
  if (size > largestFile) {
    const cause = `The file has ${counted(size, 'byte')}, and GitHub's limit is ${counted(largestFile, 'byte')} (2 GiB less one byte).`;
    return { cause, remedy: 'Compress it without loss, as FLAC does, or split it.' };
  }
  if (size > 1024 || !lfsPointer.test(await readFile(path, 'latin1'))) return undefined;
  return {
    cause: 'This is a Git LFS pointer, not the file itself.',
    remedy: 'Run `git lfs pull`, or in a workflow set `lfs: true`.',
  };
}

function incomingOf(local: LocalFile, name: string, shownAs: string, progress: Progress): Incoming {
  return {
    shownAs,
    name,
    local,
    size: local.size,
    probe: once(() => probeFile(local.path)),
    fingerprint: once(async () => {
      const fingerprint = await tracking(progress, `Hashing ${name}`, local.size, (onBytes) =>
        hashStream(readWhole(local, onBytes)),
      );
      await refuseIfChanged(local);
      return fingerprint;
    }),
  };
}

/** What cannot be uploaded goes to `problems`. */
export async function findLocalFiles(
  { paths, cwd, confinedTo }: LocalPaths,
  progress: Progress,
  problems: Problem[],
): Promise<Incoming[]> {
  const found = new Map<string, Incoming>();
  const [home = cwd, ...others] = await Promise.all(
    [cwd, ...(confinedTo ?? [])].map((folder) => realpath(folder).catch(() => folder)),
  );

  async function inspect(
    typed: string,
    { path, name }: FolderFile,
    shownAs: string,
  ): Promise<Advice | undefined> {
    const real = await realpath(path);
    const allowed = isAbsolute(typed) && relative(cwd, path).startsWith('..') ? others : [home];
    if (confinedTo && !allowed.some((folder) => isWithin(folder, real))) {
      return {
        cause: "This is not among the repository's files.",
        remedy: 'Give a path inside the repository.',
      };
    }
    const stats = await stat(path);
    if (!stats.isFile()) return { cause: 'This is not an ordinary file.', remedy: 'Leave it out.' };
    const local = localFile(path, stats);
    const advice = await whyNotStorable(local);
    if (!advice && !found.has(path)) found.set(path, incomingOf(local, name, shownAs, progress));
    return advice;
  }

  for (const typed of paths) {
    const files = await expand(typed, cwd);
    if (files.length === 0 && !isSystemFile(basename(typed).replace(/^\.$/, ''))) {
      problems.push(
        errorAt(typed, undefined, { cause: 'No file is there.', remedy: 'Check the path and its spelling.' }),
      );
    }
    for (const file of files) {
      const shownAs = isWithin(cwd, file.path) ? relative(cwd, file.path) : file.path;
      const advice = await inspect(typed, file, shownAs).catch((error: unknown) => ({
        cause: 'The file cannot be read.',
        remedy: reasonOf(error),
      }));
      if (advice) problems.push(errorAt(shownAs, undefined, advice));
    }
  }
  return [...found.values()];
}

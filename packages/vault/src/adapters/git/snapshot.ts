// A commit's manifests, read without touching the working copy.
import {
  creditsPath,
  looksLikeYaml,
  largestManifest,
  loadCatalog,
  memorySource,
  type Catalog,
  type ManifestSource,
  type SourceFile,
} from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';
import type { Git } from './git.ts';

export interface TreeEntry {
  path: string;
  blob: string;
  size: number;
  isLink: boolean;
}

export async function listTree(git: Git, commit: string, ...folders: string[]): Promise<TreeEntry[]> {
  const listed = await git.entries(['ls-tree', '-r', '-l', '-z', '--full-tree', commit, ...folders]);
  return listed.flatMap((entry) => {
    const [, mode, blob = '', size, path = ''] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? [];
    return mode ? { path, blob, size: Number(size), isLink: mode === '120000' } : [];
  });
}

/** Many blobs from one git process. `names` are ids or `commit:path`; one that is absent has no entry. */
export async function readBlobs(git: Git, names: string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (names.length === 0) return blobs;
  const output = await git.bytes(['cat-file', '--batch'], { input: `${names.join('\n')}\n` });
  let offset = 0;
  for (const name of names) {
    const start = output.indexOf('\n', offset) + 1;
    if (start === 0) throw new VaultError('git gave fewer files than were asked for. Run again.');
    const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('utf8', offset, start))?.[1];
    if (size !== undefined) blobs.set(name, output.subarray(start, start + Number(size)));
    offset = size === undefined ? start : start + Number(size) + 1;
  }
  return blobs;
}

/** For more blobs than should be in memory at once. */
export async function* eachBlob(git: Git, names: string[]): AsyncGenerator<[string, Buffer]> {
  const atOnce = 2000;
  for (let first = 0; first < names.length; first += atOnce) {
    yield* await readBlobs(git, names.slice(first, first + atOnce));
  }
}

export class Snapshot {
  readonly source: ManifestSource;
  private loaded?: Catalog;

  constructor(source: ManifestSource) {
    this.source = source;
  }

  static async of(git: Git, commit: string): Promise<Snapshot> {
    const couldBeManifests = ({ path, isLink }: TreeEntry): boolean =>
      looksLikeYaml(path) || (isLink && !path.includes('.'));
    const entries = (await listTree(git, commit)).filter(
      (entry) => couldBeManifests(entry) || (entry.path === creditsPath && !entry.isLink),
    );
    const isReadable = ({ path, isLink, size }: TreeEntry): boolean =>
      !isLink && (size <= largestManifest || path === creditsPath);
    const blobs = await readBlobs(
      git,
      entries.filter(isReadable).map(({ blob }) => blob),
    );
    const files = entries.map(({ path, blob, isLink }): [string, SourceFile] => [
      path,
      isLink ? 'link' : (blobs.get(blob) ?? 'too-large'),
    ]);
    return new Snapshot(memorySource(new Map(files)));
  }

  get catalog(): Catalog {
    return (this.loaded ??= loadCatalog(this.source));
  }

  file(path: string): Uint8Array | undefined {
    return this.source.has(path) ? this.source.read(path) : undefined;
  }
}

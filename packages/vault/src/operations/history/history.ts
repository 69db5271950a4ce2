// Who changed what, from git. A manifest is followed by its id, so renaming its file loses nothing.
import {
  catalogPaths,
  collectingProblems,
  memorySource,
  mentionsId,
  readCatalogFile,
  readManifest,
  type Manifest,
} from '@label-vault/manifest';
import { diffRecords, recordsOf, type Change } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { VaultError } from '../../errors.ts';
import type { Git } from '../../adapters/git/git.ts';
import { readBlobs } from '../../adapters/git/snapshot.ts';

export interface HistoryEntry {
  commit: string;
  date: string;
  author: string;
  email: string;
  subject: string;
  path: string | undefined;
  changes: Change[];
}

const blobsAtOnce = 2000;

/** Every path that has ever held a file which mentions the id. */
async function pathsOf(git: Git, id: string): Promise<string[]> {
  const log = ['log', '--no-show-signature', '--format=', '--raw', '-z', '--no-abbrev', '--no-renames'];
  const raw = await git.text([...log, '--diff-filter=AM', '-m', 'HEAD']);
  const versions = [...raw.matchAll(/:\d+ 100\d+ \w+ (\w+) \w\0([^\0\n]+\.ya?ml)\0/gi)].map(
    ([, blob = '', path = '']) => ({ blob, path }),
  );
  const paths = new Set<string>();
  for (let first = 0; first < versions.length; first += blobsAtOnce) {
    const some = versions.slice(first, first + blobsAtOnce);
    const blobs = await readBlobs(
      git,
      some.map(({ blob }) => blob),
    );
    for (const { blob, path } of some) {
      const bytes = blobs.get(blob);
      if (bytes && mentionsId(bytes, id, 'anywhere')) paths.add(path);
    }
  }
  return [...paths].filter((path) => !catalogPaths.includes(path));
}

/** Returns `unreadable` if the manifest may be there and has errors. */
function manifestAt(
  blobs: Map<string, Buffer>,
  commit: string,
  paths: string[],
  id: string,
): Manifest | 'unreadable' | undefined {
  const filesAt = (wanted: string[]): [string, Buffer][] =>
    wanted.flatMap((path) => {
      const bytes = blobs.get(`${commit}:${path}`);
      return bytes ? [[path, bytes]] : [];
    });
  const catalog = collectingProblems([], () => readCatalogFile(memorySource(new Map(filesAt(catalogPaths)))));
  const read = filesAt(paths).map(
    ([path, bytes]) => catalog && collectingProblems([], () => readManifest(catalog, path, bytes)),
  );
  return (
    read.find((manifest) => manifest?.id === id) ?? (read.includes(undefined) ? 'unreadable' : undefined)
  );
}

function changesBetween(before: Manifest | undefined, after: Manifest | undefined): Change[] {
  const records = (manifest: Manifest | undefined): ReturnType<typeof recordsOf> =>
    recordsOf(manifest ? [{ ...manifest, listed: true }] : [], { pending: true });
  const { changes } = diffRecords(records(before), records(after));
  if (!before || !after || before.listed === after.listed) return changes;
  const description = after.listed ? 'is listed in the catalogue' : 'is no longer listed in the catalogue';
  return [
    {
      manifest: after.id,
      title: after.title,
      kind: after.listed ? 'added' : 'withdrawn',
      widens: after.listed,
      description,
      pending: false,
    },
    ...changes,
  ];
}

/** Newest first. `reference` is MANIFEST or MANIFEST/ASSET. */
export async function history(
  { git, log }: Pick<Adapters, 'git' | 'log'>,
  reference: string,
): Promise<HistoryEntry[]> {
  const [, id, asset] = /^([a-z0-9][a-z0-9-]*)(?:\/([a-z0-9-]+))?$/.exec(reference) ?? [];
  if (!id) {
    throw new VaultError(
      `${JSON.stringify(reference)} is not MANIFEST or MANIFEST/ASSET. \`label-vault list\` shows the ids.`,
    );
  }
  if ((await git.text(['rev-parse', '--is-shallow-repository'])) === 'true') {
    log.warning('This clone is shallow, so older history is absent. Run `git fetch --unshallow`.');
  }
  const paths = await pathsOf(git, id);
  const watched = [...paths, ...catalogPaths];
  const lines = await git.entries([
    'log',
    '--no-show-signature',
    '-z',
    '--topo-order',
    '--reverse',
    '--full-history',
    '--format=%H%n%P%n%aI%n%aN%n%aE%n%s%n%(trailers:key=Started-by,valueonly)',
    'HEAD',
    '--',
    ...watched,
  ]);
  const commits = lines
    .map((line) => line.split('\n'))
    .map(([commit = '', parents = '', date = '', author = '', email = '', subject = '', startedBy]) => ({
      commit,
      parents: parents.split(' '),
      date,
      author: startedBy ? `${startedBy}, by way of ${author}` : author,
      email,
      subject,
    }));
  const revisions = new Set(commits.flatMap(({ commit, parents }) => [commit, ...parents]).filter(Boolean));
  const blobs = await readBlobs(
    git,
    [...revisions].flatMap((revision) => watched.map((path) => `${revision}:${path}`)),
  );

  const entries: HistoryEntry[] = [];
  let lastReadable: Manifest | undefined;
  for (const { parents, ...commit } of commits) {
    const after = manifestAt(blobs, commit.commit, paths, id);
    if (after === 'unreadable') {
      const description =
        'has errors after this commit, so what it changed is shown with the commit that mends them';
      entries.unshift({
        ...commit,
        path: lastReadable?.path,
        changes: [
          {
            manifest: id,
            title: lastReadable?.title ?? id,
            kind: 'details',
            widens: false,
            description,
            pending: false,
          },
        ],
      });
      continue;
    }
    const [first = [], ...others] = parents.map((parent) => {
      const before = manifestAt(blobs, parent, paths, id);
      return changesBetween(before === 'unreadable' ? lastReadable : before, after);
    });
    // A merge is credited only with what none of its parents had.
    const isOwn = (change: Change): boolean =>
      others.every((theirs) => theirs.some((one) => one.asset === change.asset && one.kind === change.kind));
    const changes = first.filter(
      (change) =>
        isOwn(change) && (!asset || change.asset === asset || (!change.asset && change.kind !== 'details')),
    );
    if (changes.length > 0) entries.unshift({ ...commit, path: after?.path, changes });
    lastReadable = after;
  }
  if (!entries.some(({ changes }) => changes.some((change) => !asset || change.asset === asset))) {
    throw new VaultError(`No commit has anything called ${reference}. \`label-vault list\` shows the ids.`);
  }
  return entries;
}

// The commits that changed some manifests, each with those manifests as it left them.
import {
  catalogPaths,
  collectingProblems,
  memorySource,
  readCatalogFile,
  readManifest,
  sha256Of,
  type Manifest,
} from '@label-vault/manifest';
import type { Git } from '../../adapters/git/git.ts';
import { readBlobs } from '../../adapters/git/snapshot.ts';
import { retirementsFolder } from '../../stored-files/memory/retirements.ts';

export interface CommitDetails {
  commit: string;
  date: string;
  author: string;
  email: string;
  subject: string;
}

export interface Revision {
  details: CommitDetails;
  /** The nearest ancestors that are revisions too. */
  parents: string[];
  manifests: Manifest[];
  /** The files that have errors. */
  unreadable: Buffer[];
}

async function listCommits(git: Git, paths: string[]): Promise<Pick<Revision, 'details' | 'parents'>[]> {
  const entries = await git.entries([
    'log',
    '--no-show-signature',
    '-z',
    '--topo-order',
    '--reverse',
    '--full-history',
    '--simplify-merges',
    '--parents',
    '--format=%H%n%P%n%aI%n%aN%n%aE%n%s%n%(trailers:key=Started-by,valueonly)',
    'HEAD',
    '--',
    ...paths,
  ]);
  return entries.map((entry) => {
    const [commit = '', parents = '', date = '', name = '', email = '', subject = '', startedBy] =
      entry.split('\n');
    const author = startedBy ? `${startedBy}, by way of ${name}` : name;
    return { details: { commit, date, author, email, subject }, parents: parents.split(' ').filter(Boolean) };
  });
}

/** Each comes after its parents. Commits that changed the catalogue file or a retirement are among them. */
export async function readRevisions(git: Git, paths: string[]): Promise<Revision[]> {
  const watched = [...paths, ...catalogPaths];
  const commits = await listCommits(git, [...watched, retirementsFolder]);
  const blobs = await readBlobs(
    git,
    commits.flatMap(({ details }) => watched.map((path) => `${details.commit}:${path}`)),
  );
  const parsed = new Map<string, Manifest | undefined>();

  return commits.map(({ details, parents }) => {
    const filesAt = (wanted: string[]): [string, Buffer][] =>
      wanted.flatMap((path) => {
        const bytes = blobs.get(`${details.commit}:${path}`);
        return bytes ? [[path, bytes]] : [];
      });
    const catalogFiles = new Map(filesAt(catalogPaths));
    const catalog = collectingProblems([], () => readCatalogFile(memorySource(catalogFiles)));
    const revision: Revision = { details, parents, manifests: [], unreadable: [] };
    for (const [path, bytes] of filesAt(paths)) {
      const key = [path, ...[bytes, ...catalogFiles.values()].map((content) => sha256Of(content))].join();
      if (!parsed.has(key)) {
        parsed.set(key, catalog && collectingProblems([], () => readManifest(catalog, path, bytes)));
      }
      const manifest = parsed.get(key);
      if (manifest) revision.manifests.push(manifest);
      else revision.unreadable.push(bytes);
    }
    return revision;
  });
}

// A bag's manifests, for a repository that has none of its own.
import {
  catalogPaths,
  folderSource,
  loadCatalog,
  memorySource,
  readCatalogFile,
  throwIfErrors,
  type Catalog,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Branch, CommitOptions } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';
import { makeCommit } from '../../adapters/git/make-commit.ts';
import { isBag, payloadFolder } from '../../adapters/bag/bag.ts';

export interface Rebuild {
  catalog: Catalog;
  /** The files to add to the repository. */
  files: Map<string, Uint8Array>;
}

/** Returns undefined if the repository has manifests: those that a label has deleted are never brought back. */
export function rebuildFrom(
  { log }: Adapters,
  folder: string,
  { snapshot, uncommitted }: Branch,
): Rebuild | undefined {
  const own = snapshot.source.list('manifests').filter((path) => !catalogPaths.includes(path));
  if (!isBag(folder)) return undefined;
  if (own.length > 0 || snapshot.catalog.manifests.length > 0) {
    log.info("This repository has manifests, so only the export's files are used, and not its manifests.");
    return undefined;
  }
  const source = folderSource(payloadFolder(folder));
  const { manifests, problems } = loadCatalog(source);
  throwIfErrors(
    problems.map((problem) => ({ ...problem, file: `${payloadFolder(folder)}/${problem.file}` })),
  );

  const catalogPath = readCatalogFile(source).path;
  const files = new Map(manifests.map(({ path }) => [path, source.read(path)]));
  files.set(snapshot.source.list('manifests')[0] ?? catalogPath, source.read(catalogPath));
  const inTheWay = [...files.keys()].filter((path) => uncommitted.has(path));
  if (inTheWay.length > 0) {
    throw new VaultError(
      `The export's manifests would overwrite your uncommitted ${inTheWay.join(', ')}. Commit or delete it, then run again.`,
    );
  }
  return { files, catalog: loadCatalog(memorySource(files)) };
}

/** GitHub can publish no release in a repository without a commit, so a new one gets the catalogue file first. */
export async function startEmptyRepository(
  { git, origin }: Adapters,
  folder: string,
  branch: string,
  { author, commitMode }: CommitOptions,
): Promise<void> {
  if (commitMode === 'none' || !isBag(folder) || (await git.resolve('HEAD'))) return;
  let tip = await origin.tip(branch);
  if (!tip) {
    const source = folderSource(payloadFolder(folder));
    const { path } = readCatalogFile(source);
    tip = await makeCommit(git, {
      parent: undefined,
      files: new Map([[path, source.read(path)]]),
      message: 'Start the vault',
      author: author ?? (await git.identity()),
    });
    if ((await origin.push(tip, branch, undefined)).kind !== 'pushed') {
      throw new VaultError(
        `GitHub did not take a first commit on ${branch}. Add a README there, and clone again.`,
      );
    }
  }
  await git.text(['checkout', '--quiet', '--track', '-B', branch, `origin/${branch}`]);
}

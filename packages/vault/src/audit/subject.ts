// Which state of the catalogue an audit is of.
import { folderSource, loadCatalog, type Catalog } from '@label-vault/manifest';
import type { Adapters } from '../adapters.ts';
import { uncommittedFiles } from '../commit/working-copy.ts';
import { asFailure } from '../failure.ts';
import { Snapshot } from '../git/snapshot.ts';

export interface Subject {
  catalog: Catalog;
  /** Whether it is the default branch's. Only then may findings that it does not contain be dropped. */
  official: boolean;
}

/**
 * The checkout's. One that is merely behind could accuse files that have since been replaced, so the tip is
 * taken in its place, unless `pinned`: the jobs of one sharded run must all see the same catalogue.
 */
export async function subjectOf(
  { git, origin, log }: Adapters,
  defaultBranch: string,
  pinned: boolean,
): Promise<Subject> {
  const [tip, head, uncommitted] = await Promise.all([
    origin.tip(defaultBranch).catch(asFailure),
    git.resolve('HEAD'),
    uncommittedFiles(git),
  ]);
  const edited = [...uncommitted.keys()].some((path) => path.startsWith('manifests/'));
  const official =
    typeof tip === 'string' && head !== undefined && !edited && (await git.isAncestor(head, tip));
  if (!official)
    log.notice(
      `These manifests are not known to be those of ${defaultBranch} on GitHub, so this audit closes no issue.`,
    );
  if (official && head !== tip && !pinned)
    return { official, catalog: (await Snapshot.of(git, tip)).catalog };
  return { official, catalog: loadCatalog(folderSource(git.root)) };
}

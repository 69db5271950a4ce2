// Which state of the catalogue an audit is of.
import { folderSource, isError, storedBlocksOf, type Catalog } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { uncommittedFiles } from '../../commit/working-copy.ts';
import { reasonOf } from '../../errors.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import type { FileResult } from './report.ts';

export interface AuditedCatalog {
  catalog: Catalog;
  /** The default branch's tip, unless it could not be fetched. */
  official?: { commit: string; snapshot: Snapshot };
  /** Whether it is all of the default branch's. Only then may findings that it does not contain be dropped. */
  complete: boolean;
  /** Whether a result is about a file as the default branch records it. No other is written anywhere. */
  isOfficial: (result: FileResult) => boolean;
}

const asOfficial = (commit: string, snapshot: Snapshot): AuditedCatalog => ({
  catalog: snapshot.catalog,
  official: { commit, snapshot },
  complete: !snapshot.catalog.problems.some(isError),
  isOfficial: () => true,
});

/**
 * The checkout's catalogue. A checkout that is merely behind could accuse files that have since been replaced, so the tip is
 * taken in its place, unless `pinned`: the jobs of one sharded run must all see the same catalogue.
 */
export async function auditedCatalog(
  { git, origin, log }: Adapters,
  defaultBranch: string,
  pinned: boolean,
): Promise<AuditedCatalog> {
  const [tip, head, uncommitted] = await Promise.all([
    origin.tip(defaultBranch).catch((error: unknown) => ({ reason: reasonOf(error) })),
    git.resolve('HEAD'),
    uncommittedFiles(git),
  ]);
  const edited = [...uncommitted.keys()].some((path) => path.startsWith('manifests/'));
  const own = new Snapshot(folderSource(git.root));
  if (typeof tip !== 'string') {
    log.warning(`${defaultBranch} could not be fetched, so this audit closes no issue. ${tip?.reason ?? ''}`);
    return { catalog: own.catalog, complete: false, isOfficial: () => !edited };
  }
  if (!edited && (await git.optional(['diff', '--quiet', tip, '--', 'manifests'])) !== undefined) {
    return asOfficial(tip, own);
  }

  const snapshot = await Snapshot.of(git, tip);
  if (!edited && !pinned && head && head !== tip && (await git.isAncestor(head, tip))) {
    return asOfficial(tip, snapshot);
  }
  log.notice(
    `These manifests differ from those of ${defaultBranch} on GitHub, so this audit records only what they share, and closes no issue.`,
  );
  const recorded = new Set(
    storedBlocksOf(snapshot.catalog.manifests).map(
      ({ github_asset_id, sha256, size }) => `${github_asset_id} ${sha256} ${size}`,
    ),
  );
  return {
    catalog: own.catalog,
    official: { commit: tip, snapshot },
    complete: false,
    isOfficial: ({ use, github_asset_id, expected, size }) =>
      use === 'former' || recorded.has(`${github_asset_id} ${expected} ${size}`),
  };
}

// The files that someone's work in progress names: a branch, an open pull request, or an uncommitted edit.
import { looksLikeYaml } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { pullRef, trackingRef } from '../../adapters/git/origin.ts';
import { eachBlob, listTree } from '../../adapters/git/snapshot.ts';
import { openPullRequests } from '../../adapters/github/pull-requests.ts';
import { fileIdsIn } from '../../commit/keep-blocks.ts';
import { uncommittedFiles } from '../../commit/working-copy.ts';
import { preparedFolder } from '../prepared/records.ts';

/** Manifests name masters, and the records of what was prepared name copies. */
const mayNameFiles = (path: string): boolean => looksLikeYaml(path) || path.startsWith(`${preparedFolder}/`);

/** The refs to search, each with the words for it. */
async function refsInProgress(
  { git, origin, api }: Adapters,
  defaultBranch: string,
): Promise<Map<string, string>> {
  const list = async (...args: string[]): Promise<string[]> =>
    (await git.text(['for-each-ref', '--format=%(refname)', ...args])).split('\n').filter(Boolean);
  // GitHub keeps our own pull requests' branches after the merge.
  const merged = await list(`--merged=${trackingRef(defaultBranch)}`, trackingRef('label-vault'));
  const skipped = [`refs/heads/${defaultBranch}`, trackingRef('HEAD'), ...merged];
  const branches = (await list('refs/heads', 'refs/remotes/origin')).filter((ref) => !skipped.includes(ref));

  // A fork's pull request has no branch here. If the token cannot list the open ones, any unmerged one may be.
  const open = (await openPullRequests(api))?.map(({ number }) => number);
  if (open?.length !== 0) await origin.fetchPullRequests(open);
  const pulls = open?.map(pullRef) ?? (await list(`--no-merged=${trackingRef(defaultBranch)}`, pullRef('*')));
  return new Map([
    ...pulls.map((ref): [string, string] => [ref, `pull request ${ref.slice(ref.lastIndexOf('/') + 1)}`]),
    ...branches.map((ref): [string, string] => [
      ref,
      `the branch ${ref.replace(/^refs\/(heads|remotes\/origin)\//, '')}`,
    ]),
  ]);
}

/**
 * By GitHub id, the words for one place that names it. Origin's branches must have been fetched. With
 * `others`, the default branch and the working copy are left out.
 */
export async function namedByBranches(
  adapters: Adapters,
  defaultBranch: string,
  which: 'all' | 'others',
): Promise<Map<number, string>> {
  const { git } = adapters;
  const refs = await refsInProgress(adapters, defaultBranch);
  if (which === 'others') refs.delete(trackingRef(defaultBranch));
  const places = new Map<string, string>();
  for (const [ref, place] of refs) {
    for (const { path, blob } of await listTree(git, ref)) if (mayNameFiles(path)) places.set(blob, place);
  }

  const named = new Map<number, string>();
  if (which === 'all') {
    for (const [path, bytes] of await uncommittedFiles(git, mayNameFiles)) {
      for (const id of fileIdsIn(bytes)) named.set(id, `your uncommitted ${path}`);
    }
  }
  for await (const [blob, bytes] of eachBlob(git, [...places.keys()])) {
    for (const id of fileIdsIn(bytes)) named.set(id, places.get(blob) ?? '');
  }
  return named;
}

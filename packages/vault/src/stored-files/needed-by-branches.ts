import { collectingProblems, decodeText, isYamlPath } from '@label-vault/manifest';
import type { Adapters } from '../adapters/connect.ts';
import { trackingRef } from '../adapters/git/origin.ts';
import { listTree, readBlobs } from '../adapters/git/snapshot.ts';

/** Our own pull requests' branches, which GitHub keeps after the merge. */
async function ownMergedBranches({ git }: Adapters, branch: string): Promise<string[]> {
  const merged = await git.text([
    'for-each-ref',
    '--format=%(refname)',
    `--merged=${trackingRef(branch)}`,
    trackingRef('label-vault'),
  ]);
  return merged.split('\n');
}

/**
 * The GitHub ids that manifests name on any branch, here or on origin, each with one such branch. The text is
 * searched, not parsed, so that a manifest with a slip in it still protects its files.
 */
export async function neededByBranches(
  adapters: Adapters,
  defaultBranch: string,
  which: 'all' | 'others',
): Promise<Map<number, string>> {
  const { git, origin } = adapters;
  await origin.fetchAllBranches();
  const skipped = [
    `refs/heads/${defaultBranch}`,
    trackingRef('HEAD'),
    ...(await ownMergedBranches(adapters, defaultBranch)),
  ];
  if (which === 'others') skipped.push(trackingRef(defaultBranch));
  const refs = (
    await git.text(['for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes/origin'])
  ).split('\n');
  const holders = new Map<string, string>();
  for (const ref of refs.filter((one) => one !== '' && !skipped.includes(one))) {
    for (const { path, blob } of await listTree(git, ref)) {
      if (isYamlPath(path)) holders.set(blob, ref.replace(/^refs\/(heads|remotes\/origin)\//, ''));
    }
  }

  const needed = new Map<number, string>();
  for (const [blob, bytes] of await readBlobs(git, [...holders.keys()])) {
    const text = collectingProblems([], () => decodeText(blob, bytes).text) ?? bytes.toString('latin1');
    for (const [, id] of text.matchAll(/github[\s_-]*asset[\s_-]*id\W+(\d+)/gi)) {
      needed.set(Number(id), holders.get(blob) ?? '');
    }
  }
  return needed;
}

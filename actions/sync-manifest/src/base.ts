import { context } from '@actions/github';
import { ignoreUnlessBug, type Adapters } from '@label-vault/vault';

interface Payload {
  before?: string;
  pull_request?: { base?: { sha?: string } };
  merge_group?: { base_sha?: string };
  repository?: { default_branch?: string };
}

/** The commit that a check compares the checkout with, fetched if the checkout is shallow. */
export async function findBase({ git, origin, api }: Adapters): Promise<string | undefined> {
  const { before, pull_request, merge_group, repository } = context.payload as Payload;
  const fetched = async (sha: string): Promise<string | undefined> =>
    /^(?!0+$)[0-9a-f]{40,64}$/.test(sha) ? origin.fetchCommit(sha).then(() => git.resolve(sha)) : undefined;

  if (pull_request || merge_group) {
    // The event's base can be older than the one that GitHub merged into, which is the merge's first parent.
    const [, firstParent] =
      /^parent (\w+)\nparent /m.exec(await git.text(['cat-file', 'commit', 'HEAD'])) ?? [];
    const onMerge = context.ref.endsWith('/merge') && (await git.resolve('HEAD')) === context.sha;
    const base = await fetched(
      (onMerge ? firstParent : undefined) ?? pull_request?.base?.sha ?? merge_group?.base_sha ?? '',
    );
    if (base) return base;
  }
  const defaultBranch =
    process.env.GITHUB_BASE_REF || (repository?.default_branch ?? (await api.repository()).defaultBranch);
  // After a forced push the commit before it may be gone.
  const previous =
    before && context.ref === `refs/heads/${defaultBranch}`
      ? await fetched(before).catch(ignoreUnlessBug)
      : undefined;
  return previous ?? origin.tip(defaultBranch);
}

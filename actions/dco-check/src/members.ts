import { isRefusal, type GitHubApi, type RepositoryInfo } from '@label-vault/vault';

/** A membership that the token cannot see counts as none: the commit then needs its sign-off. */
export function membership(
  api: GitHubApi,
  { login: org, isOrganization }: RepositoryInfo['owner'],
): (login: string) => Promise<boolean> {
  const answers = new Map<string, Promise<boolean>>();

  async function ask(username: string): Promise<boolean> {
    if (!isOrganization) return username.toLowerCase() === org.toLowerCase();
    const purpose = { to: `look up the members of ${org}`, needs: 'metadata: read' } as const;
    const { orgs } = api.rest;
    // GitHub answers an outsider's token with a redirect to the public members.
    for (const check of [orgs.checkMembershipForUser, orgs.checkPublicMembershipForUser]) {
      try {
        const status = await api.call(purpose, async () => ({
          data: (await check({ org, username })).status,
        }));
        if (status === 204) return true;
      } catch (error) {
        if (!isRefusal(error, 302, 403, 404)) throw error;
      }
    }
    return false;
  }

  return (login) => {
    const answer = answers.get(login) ?? ask(login);
    answers.set(login, answer);
    return answer;
  };
}

// The vault's operations in the test's own process: for the many runs of a property test, and for fake time.
import { connect, Git } from '@label-vault/vault';
import { plainGit } from '../../sandbox/src/state/bare-git.ts';
import { quickRuns } from './label.ts';

Object.assign(process.env, plainGit, quickRuns);

/** `said` collects the log. */
export async function adaptersFor(label, clock = undefined) {
  const { urls } = label.sandbox;
  const clone = await label.clone();
  const said = [];
  const say = (message) => said.push(message);
  const address = {
    apiUrl: urls.api,
    serverUrl: urls.web,
    owner: 'midnight',
    repo: 'records',
    token: clone.env.GH_TOKEN,
  };
  return {
    ...connect({
      address,
      clock,
      git: new Git(clone.path),
      log: { debug: () => {}, info: say, notice: say, warning: say },
    }),
    said,
  };
}

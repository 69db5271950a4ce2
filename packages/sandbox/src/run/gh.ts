import type { Sandbox } from '../sandbox.ts';
import type { Repository } from '../state/repository.ts';
import type { Variables } from './process.ts';

/** The variables that send GitHub's own `gh` to the sandbox, and nowhere else. */
export function ghVariables(sandbox: Sandbox, repository: Repository): Variables {
  return {
    GH_HOST: 'github.localhost',
    GH_REPO: repository.fullName,
    GH_TOKEN: repository.userToken(),
    GH_CONFIG_DIR: sandbox.scratch(),
    GH_NO_UPDATE_NOTIFIER: '1',
    HTTP_PROXY: sandbox.urls.api,
    HTTPS_PROXY: sandbox.urls.api,
  };
}

// What a label's sync is told about the platform's set-up, so that it can warn of what fans would meet.
import type { PlatformSetup } from '@label-vault/protocol/wire';
import type { AuthenticatedLabel } from '../auth/label-auth.ts';
import { select } from '../db/database.ts';
import { ExpiringCache, type Expiring } from '../proxy/expiring-cache.ts';
import { findInstallation } from '../proxy/github-app.ts';
import { UpstreamError } from '../proxy/upstream.ts';
import type { Services } from '../services.ts';
import { waitAtMost } from '../wait-at-most.ts';

type FileAccess = PlatformSetup['files'];

/** A take-down may be waiting. A check that takes longer goes on, and the next sync has its answer. */
const longestWaitMs = 2000;
/** A fault is looked at again sooner, since someone is likely to be mending it. */
const [soundLifeMs, faultLifeMs] = [600_000, 60_000];
const refusals: Partial<Record<number, FileAccess>> = { 401: 'app_refused', 404: 'not_installed' };

export function setupChecker(services: Services): (label: AuthenticatedLabel) => Promise<PlatformSetup> {
  const { config, database, now } = services;
  const answers = new ExpiringCache<FileAccess>(now, () => 0);

  async function askGitHub(repository: string): Promise<Expiring<FileAccess>> {
    try {
      const { suspended_at, permissions } = await findInstallation(services, repository);
      if (suspended_at) return { value: 'suspended', until: now() + faultLifeMs };
      if (permissions && !permissions.contents) return { value: 'no_permission', until: now() + faultLifeMs };
      return { value: 'ok', until: now() + soundLifeMs };
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      services.log(error.message);
      const lifeMs = Math.max(faultLifeMs, (error.retrySeconds ?? 0) * 1000);
      return { value: refusals[error.status ?? 0] ?? 'unknown', until: now() + lifeMs };
    }
  }

  async function fileAccess({ id, currentRepository }: AuthenticatedLabel): Promise<FileAccess> {
    if (!config.githubApp) return 'no_app';
    return answers.get(id, async () => {
      const sql = 'select repository from label_vault.labels where id = $1';
      const [registered] = await select<{ repository: string }>(database, sql, [id]);
      return askGitHub(currentRepository ?? registered?.repository ?? '');
    });
  }

  async function signIn(): Promise<PlatformSetup['sign_in']> {
    if (!config.fanAuth) return 'none';
    return ({ yes: 'ok', no: 'unconfirmed', unknown: 'unknown' } as const)[await services.confirmsEmail()];
  }

  async function orUnknown<T>(check: Promise<T>): Promise<T | 'unknown'> {
    const settled = check.catch(() => services.log("A check of the platform's set-up failed."));
    services.keepAlive(settled.then(() => undefined));
    return (await waitAtMost(longestWaitMs, settled)) ?? 'unknown';
  }

  return async (label) => {
    const [files, sign_in] = await Promise.all([orUnknown(fileAccess(label)), orUnknown(signIn())]);
    return { files, sign_in };
  };
}

import { Option } from 'commander';
import {
  applySync,
  checkSync,
  describeSync,
  syncSections,
  VaultError,
  type Git,
  type SyncPlan,
} from '@label-vault/vault';
import { defineCommand, perform, problemLines, sectionLines } from '../command.ts';
import type { Terminal } from '../terminal.ts';
import {
  apiTokenOption,
  apiUrlOption,
  connectClone,
  openClone,
  platformOf,
  repoOption,
  type PlatformOptions,
  type RepositoryOptions,
} from '../repository.ts';

interface Options extends RepositoryOptions, PlatformOptions {
  mode: 'auto' | 'check' | 'apply';
  base?: string;
  allowMassWithdrawal: boolean;
  dryRun: boolean;
}

/** Where this clone left the default branch, as far as it knows without the network. */
async function findBase(git: Git, typed: string | undefined): Promise<string | undefined> {
  if (typed === undefined) {
    return (
      (await git.optional(['merge-base', 'HEAD', 'origin/HEAD'])) ??
      (await git.resolve('@{upstream}')) ??
      git.resolve('HEAD')
    );
  }
  const base = await git.resolve(typed);
  if (!base) {
    throw new VaultError(
      `This clone has no commit or branch called ${typed}. Check the name, or run \`git fetch\`.`,
    );
  }
  return base;
}

async function run(terminal: Terminal, options: Options): Promise<SyncPlan> {
  const { log } = terminal;
  const platform = options.mode === 'check' ? undefined : platformOf(options);
  if (options.mode === 'apply' && !platform) {
    throw new VaultError("The mode apply needs --api-url, the platform's address.");
  }
  if (!platform) {
    const git = await openClone(log);
    return checkSync({ git, log }, () => findBase(git, options.base));
  }
  const adapters = await connectClone(terminal, options);
  const plan = await applySync(adapters, { ...options, platform });
  const { git } = adapters;
  const differs =
    (await git.optional(['diff', '--quiet', plan.commit ?? '', '--', 'manifests'])) === undefined;
  if (differs || (await git.text(['ls-files', '--others', '--exclude-standard', '--', 'manifests'])) !== '') {
    log.notice('The manifests in this clone differ from those on GitHub. Only what is pushed is synced.');
  }
  return plan;
}

export const syncCommand = defineCommand(
  'sync',
  'Make the platform equal to the branch on GitHub, or check what your edits will change',
  '--api-url https://platform.example',
  '--mode check',
)
  .addOption(apiUrlOption())
  .addOption(apiTokenOption())
  .addOption(
    new Option('--mode <mode>', 'auto applies if there is an --api-url, and otherwise checks')
      .choices(['auto', 'check', 'apply'])
      .default('auto'),
  )
  .option('--base <rev>', 'what a check compares with (default: where this clone left the default branch)')
  .option('--allow-mass-withdrawal', 'allow withdrawing all or much of the catalogue', false)
  .option('--dry-run', 'compare with the platform, and write nothing', false)
  .addOption(repoOption())
  .action((options: Options) =>
    perform(options, async (terminal) => {
      const plan = await run(terminal, options);
      return {
        ok: true,
        json: plan,
        lines: [...problemLines(plan.warnings), ...sectionLines(syncSections(plan)), describeSync(plan)],
      };
    }),
  );

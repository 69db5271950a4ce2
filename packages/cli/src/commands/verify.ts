import { Option } from 'commander';
import {
  audit,
  auditDefaults,
  auditSections,
  auditSettings,
  depths,
  describeAudit,
  type AuditRequest,
} from '@label-vault/vault';
import { defineCommand, parsedAs, perform, problemLines, sectionLines } from '../command.ts';
import {
  apiTokenOption,
  apiUrlOption,
  connectClone,
  platformOf,
  repoOption,
  type PlatformOptions,
  type RepositoryOptions,
} from '../repository.ts';

type Options = RepositoryOptions &
  PlatformOptions &
  Omit<AuditRequest, 'mergeReports'> & { mergeReports?: string[] };

/** An audit must not stop for want of a name to put on the ledger. */
const anonymous = { name: 'label-vault', email: 'audit@label-vault.invalid' };

export const verifyCommand = defineCommand(
  'verify',
  'Audit every stored file against its manifest',
  '',
  '--depth quick --no-open-issue',
)
  .addOption(
    new Option('--depth <depth>', 'quick checks metadata; full also reads the bytes')
      .choices(depths)
      .default(auditDefaults.depth),
  )
  .option(
    '--max-minutes <n>',
    'start no file after this long',
    parsedAs(auditSettings.maxMinutes),
    auditDefaults.maxMinutes,
  )
  .option(
    '--concurrency <n>',
    'files read at once',
    parsedAs(auditSettings.concurrency),
    auditDefaults.concurrency,
  )
  .option(
    '--shard <i/n>',
    'audit one share of the bytes and write nothing; save its --json to merge',
    parsedAs(auditSettings.shard),
  )
  .option('--merge-reports <glob...>', "make one result from the shards' reports")
  .option(
    '--ledger-branch <name>',
    'the branch that records each reading; "" for none',
    auditDefaults.ledgerBranch,
  )
  .option('--open-issue', 'keep an issue with the findings', auditDefaults.openIssue)
  .option('--no-open-issue', 'leave issues alone')
  .addOption(apiUrlOption())
  .addOption(apiTokenOption())
  .addOption(repoOption())
  .action((options: Options) =>
    perform(options, async (terminal) => {
      const adapters = await connectClone(terminal, options);
      const author = await adapters.git.identity().catch(() => anonymous);
      const report = await audit(adapters, {
        ...options,
        mergeReports: options.mergeReports ?? [],
        cwd: process.cwd(),
        platform: platformOf(options),
        author,
      });
      const issue = report.issue_url ? [report.issue_url] : [];
      return {
        ok: report.ok,
        json: report,
        lines: [
          ...problemLines(report.problems),
          ...sectionLines(auditSections(report)),
          describeAudit(report),
          ...issue,
        ],
      };
    }),
  );

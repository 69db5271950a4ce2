import * as core from '@actions/core';
import {
  addProblems,
  annotate,
  connectRun,
  platformOfRun,
  readInputs,
  runAction,
  workflowIdentity,
  workspace,
  writeJsonFile,
} from '@label-vault/action-runtime';
import {
  audit,
  auditDefaults,
  auditSections,
  auditSettings,
  depths,
  describeAudit,
  logText,
} from '@label-vault/vault';

await runAction('Audit', async ({ log, page }) => {
  const request = readInputs((inputs) => ({
    depth: inputs.choice('depth', depths, auditDefaults.depth),
    maxMinutes: inputs.parsed('max-minutes', auditSettings.maxMinutes, auditDefaults.maxMinutes),
    concurrency: inputs.parsed('concurrency', auditSettings.concurrency, auditDefaults.concurrency),
    shard: inputs.parsed('shard', auditSettings.shard, undefined),
    mergeReports: inputs.lines('merge-reports'),
    ledgerBranch: inputs.textOrEmpty('ledger-branch', auditDefaults.ledgerBranch),
    openIssue: inputs.flag('open-issue', auditDefaults.openIssue),
  }));

  const report = await audit(await connectRun(log), {
    ...request,
    cwd: workspace(),
    platform: platformOfRun(),
    author: workflowIdentity,
  });

  const { ok, verified, deferred, failed, unreadable, issue_url, problems, shard } = report;
  const headline = describeAudit(report);
  const sections = auditSections(report);
  page.paragraph(headline);
  if (issue_url) page.raw(`Issue: <${issue_url}>`);
  addProblems(page, problems);
  page.sections(sections);
  annotate(problems);
  for (const { title, items } of sections) {
    for (const item of items) (title === 'Warnings' ? core.warning : core.info)(logText(`${title}: ${item}`));
  }

  // Shards' reports are gathered into one folder, so each has a name of its own.
  const path = await writeJsonFile(
    shard ? `audit-report-${shard.index}-of-${shard.count}.json` : 'audit-report.json',
    report,
  );
  return {
    headline,
    ok,
    outputs: { verified, deferred, failed, unreadable, report: path, 'issue-url': issue_url ?? '' },
  };
});

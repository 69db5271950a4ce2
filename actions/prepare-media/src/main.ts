import { context } from '@actions/github';
import {
  addProblems,
  annotate,
  commitOptionsOfRun,
  connectRun,
  platformOfRun,
  readInputs,
  runAction,
  runnerTemp,
} from '@label-vault/action-runtime';
import { auditSettings, usableFfmpeg, prepareAndSync, prepareDefaults } from '@label-vault/vault';

await runAction('Prepare', async ({ log, page }) => {
  const settings = readInputs((inputs) => ({
    manifest: inputs.text('manifest'),
    maxMinutes: inputs.parsed('max-minutes', auditSettings.maxMinutes, prepareDefaults.maxMinutes),
    dryRun: inputs.flag('dry-run', false),
    commitMode: inputs.choice('commit-mode', prepareDefaults.commitModes, 'auto'),
  }));
  // Where the branch was before the push, or before the workflow that this one follows.
  const event = context.payload as { before?: string; workflow_run?: { head_sha?: string } };
  const before = event.workflow_run?.head_sha ?? event.before;

  const ffmpeg = await usableFfmpeg(log);
  const report = await prepareAndSync(await connectRun(log), {
    ...settings,
    ...commitOptionsOfRun(),
    ffmpeg,
    follows: before === undefined ? undefined : { before, after: context.sha },
    temporaryFolder: runnerTemp(),
    platform: platformOfRun(),
  });

  const { ok, headline, sections, problems, prepared, deferred, failed, pullRequestUrl } = report;
  const outputs = { prepared, deferred, failed, 'install-ffmpeg': !ffmpeg && report.details.needs_ffmpeg };
  page.paragraph(headline);
  // A dry run comes before the real one in the same job, which tells the rest.
  if (settings.dryRun) return { headline, ok: true, outputs };
  if (pullRequestUrl) page.raw(`Pull request: <${pullRequestUrl}>`);
  addProblems(page, problems);
  page.sections(sections);
  annotate(problems);
  return { headline, ok, outputs };
});

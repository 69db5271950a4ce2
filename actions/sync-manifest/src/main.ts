import * as core from '@actions/core';
import { context } from '@actions/github';
import {
  addProblems,
  annotate,
  connectRun,
  platformOfRun,
  readInputs,
  runAction,
  writeJsonFile,
} from '@label-vault/action-runtime';
import { applySync, checkSync, counted, describeSync, syncSections, VaultError } from '@label-vault/vault';
import { findBase } from './base.ts';

await runAction('Sync', async ({ log, page }) => {
  const { mode, ...options } = readInputs((inputs) => ({
    mode: inputs.choice('mode', ['auto', 'check', 'apply'], 'auto'),
    allowMassWithdrawal: inputs.flag('allow-mass-withdrawal', false),
    dryRun: inputs.flag('dry-run', false),
  }));
  const platform = platformOfRun();
  if (mode === 'apply' && !platform) {
    throw new VaultError("The mode apply needs api-url, the platform's address.");
  }
  const isProposal = /^(pull_request|merge_group)/.test(context.eventName);
  const applies = platform && (mode === 'apply' || (mode === 'auto' && !isProposal));

  const adapters = await connectRun(log);
  const plan = applies
    ? await applySync(adapters, { platform, ...options })
    : await checkSync(adapters, () => findBase(adapters));

  const headline = describeSync(plan) + (platform || isProposal ? '' : ' To publish, set api-url.');
  page.paragraph(headline).sections(syncSections(plan));
  addProblems(page, plan.warnings);
  annotate(plan.warnings);
  if (plan.pending.length > 0) {
    core.notice(
      `Skipped ${counted(plan.pending.length, 'pending file')}: ${plan.pending.slice(0, 20).join(', ')}`,
    );
  }
  if (plan.edited.length > 0) {
    core.warning(`Edited by hand in the platform's database: ${counted(plan.edited.length, 'row')}.`);
  }

  const { created, updated, withdrawn, unchanged } = plan;
  return {
    headline,
    ok: true,
    outputs: { created, updated, withdrawn, unchanged, plan: await writeJsonFile('plan.json', plan) },
  };
});

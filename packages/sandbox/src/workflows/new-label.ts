import { cloneOf, type Clone } from '../run/checkout.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Repository } from '../state/repository.ts';
import { WorkflowRunner } from './runner.ts';

export interface NewLabel {
  repository: Repository;
  clone: Clone;
  runner: WorkflowRunner;
}

/** As the guide has a label do it: an empty private repository, `label-vault init`, a commit and a push. */
export async function newLabelRepository(sandbox: Sandbox): Promise<NewLabel> {
  const repository = sandbox.createRepository('midnight/midnight-records', undefined);
  const clone = await cloneOf(sandbox, repository);
  const args = ['init', '--label', 'midnight-records', '--uses', 'sandbox/label-vault@v1'];
  const { status, log } = await clone.cli(args);
  if (status !== 0) throw new Error(log);
  await clone.git('add', '-A');
  await clone.git('commit', '-s', '-m', 'Start the vault');
  await clone.git('branch', '-M', 'main');
  await clone.git('push', '-u', 'origin', 'main');
  return { repository, clone, runner: new WorkflowRunner(sandbox, repository) };
}

// What the commands that commit have in common.
import { Option } from 'commander';
import { commitModes } from '@label-vault/vault';
import type { Output } from './command.ts';
import type { RepositoryOptions } from './repository.ts';

export interface WritingOptions extends RepositoryOptions {
  commitMode: (typeof commitModes)[number];
  allowPublic: boolean;
  dryRun: boolean;
}

export const commitModeOption = (): Option =>
  new Option('--commit-mode <mode>', 'auto pushes, and opens a pull request if the branch refuses')
    .choices(commitModes)
    .default('auto');

export function landedOutput(
  { pullRequestUrl, ...result }: { ok: boolean; pullRequestUrl?: string },
  lines: string[],
): Output {
  return {
    ok: result.ok,
    json: { ...result, pull_request_url: pullRequestUrl },
    lines: pullRequestUrl ? [...lines, `Pull request: ${pullRequestUrl}`] : lines,
  };
}

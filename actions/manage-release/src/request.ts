import { readInputs } from '@label-vault/action-runtime';
import {
  commitModes,
  readAskedAccess,
  VaultError,
  type AskedAccess,
  type CommitMode,
} from '@label-vault/vault';

const doings = ['publish', 'take-down', 'retire'] as const;

export interface Request {
  doing: (typeof doings)[number];
  target: string;
  confirm: string | undefined;
  access: AskedAccess;
  commitMode: CommitMode;
  dryRun: boolean;
}

export function readRequest(): Request {
  const { typed, ...request } = readInputs((inputs) => ({
    doing: inputs.required('do', `one of: ${doings.join(', ')}`)
      ? inputs.choice('do', doings, 'take-down')
      : 'take-down',
    target: inputs.required('target', 'the id of a release, such as midnight-dreaming'),
    confirm: inputs.text('confirm'),
    commitMode: inputs.choice('commit-mode', commitModes, 'auto'),
    dryRun: inputs.flag('dry-run', false),
    typed: {
      visibility: inputs.text('visibility'),
      download: inputs.text('download'),
      availableFrom: inputs.text('available-from'),
      previews: inputs.flag('previews', false),
    },
  }));
  if (request.doing !== 'publish') return { ...request, access: {} };
  // Whoever types the target twice has meant to retire it, and forgotten to say so.
  if (request.confirm !== undefined) {
    throw new VaultError(
      'Nothing was changed: confirm is only for retiring, and this run would publish. Choose retire, or leave confirm empty.',
    );
  }
  return { ...request, access: readAskedAccess(typed, Date.now()) };
}

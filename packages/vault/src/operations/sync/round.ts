// One try at a sync: the platform's state, the tip that was read after it, and the commit of a change to both.
import { randomUUID } from 'node:crypto';
import { differs, headerOf } from '@label-vault/protocol';
import type { PlatformState, SyncBatch, SyncCommit } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import { SyncConflict, type Platform } from '../../adapters/platform/platform.ts';
import { VaultError } from '../../errors.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import { TakeDownTimes } from '../../stored-files/take-down-times.ts';
import { splitBatch } from './difference.ts';

export interface Round {
  adapters: Adapters;
  platform: Platform;
  state: PlatformState;
  commit: string;
  snapshot: Snapshot;
  prepared: PreparedRecords;
  takeDowns: TakeDownTimes;
  dryRun: boolean;
}

async function tipOf({ origin }: Adapters, { branch }: PlatformState): Promise<string> {
  const tip = await origin.tip(branch);
  if (!tip) {
    throw new VaultError(
      `The platform syncs the branch ${branch}, which origin does not have. Ask its operator to register the right one.`,
    );
  }
  return tip;
}

export async function startRound(adapters: Adapters, platform: Platform, dryRun: boolean): Promise<Round> {
  const state = await platform.state(dryRun ? 'read' : 'write');
  const commit = await tipOf(adapters, state);
  const { git } = adapters;
  const [snapshot, prepared] = await Promise.all([Snapshot.of(git, commit), readPrepared(git, commit)]);
  return {
    adapters,
    platform,
    state,
    commit,
    snapshot,
    prepared,
    takeDowns: new TakeDownTimes(snapshot),
    dryRun,
  };
}

/** Returns whether the platform was changed. Throws a SyncConflict if it or the branch has moved on. */
export async function send(
  { adapters, platform, state, commit, dryRun }: Round,
  changed: SyncBatch,
  fields: Omit<SyncCommit, 'revision' | 'batches'>,
): Promise<boolean> {
  const batches = splitBatch(changed);
  const changes = batches.length > 0 || differs(headerOf(fields), headerOf(state));
  if (dryRun || (!changes && !state.unfinished)) return false;

  const sync = randomUUID();
  const parts = batches.length > 0 ? batches : [changed];
  for (const [number, part] of parts.entries()) await platform.stage(sync, number, part);
  if ((await tipOf(adapters, state)) !== commit) throw new SyncConflict('The branch has moved.');
  await platform.commit(sync, { ...fields, revision: state.revision, batches: parts.length });
  return changes;
}

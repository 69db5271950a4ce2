import type { Problem } from '@label-vault/manifest';
import { RateLimited, toVaultError } from '../../errors.ts';
import type { PreparedRecord } from '../../stored-files/prepared/records.ts';
import { BadSource } from './read-source.ts';

export const failedStatuses = ['undecodable', 'corrupt', 'missing', 'failed'] as const;

/**
 * `pending` is a dry run's word for what a run would do. `needs-ffmpeg` has what can be made without it, and
 * `proposed` is in a pull request from an earlier run. `failed` says nothing about the file itself.
 */
export type Status =
  'prepared' | 'pending' | 'proposed' | 'deferred' | 'needs-ffmpeg' | (typeof failedStatuses)[number];

export interface Outcome {
  status: Status;
  reason?: string;
  /** The record that this run committed. */
  record?: PreparedRecord;
}

/** A file that had work to do. */
export interface PreparedFile extends Omit<Outcome, 'record'> {
  sha256: string;
  /** Each entry that has it, such as `album/opening (preview)`. */
  assets: string[];
}

export interface PrepareResult {
  files: PreparedFile[];
  /** How many files had nothing to do. */
  unchanged: number;
  /** Whether work is left that takes ffmpeg. */
  needs_ffmpeg: boolean;
  /** Tracks that fans who may only stream cannot play until they have a copy. */
  waiting: string[];
  problems: Problem[];
}

/** A rate limit defers a file. Rethrows a bug. */
export function outcomeOf(error: unknown): Outcome {
  const failure = toVaultError(error);
  if (failure instanceof BadSource) return { status: failure.finding, reason: failure.message };
  return { status: failure.cause instanceof RateLimited ? 'deferred' : 'failed', reason: failure.message };
}

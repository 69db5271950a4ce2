// Streams files through SHA-256, for as long as time and quota allow.
import type { Stored, StoredSlot } from '@label-vault/manifest';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import { asFailure, RateLimited } from '../../errors.ts';
import { isRefusal } from '../../adapters/github/refusal.ts';
import { tracking } from '../../reporting.ts';
import { resultFor, type FileResult, type Verdict } from './report.ts';

export interface Budget {
  /** No file is started after this time, and those under way are given up at `cutOff`. */
  deadline: number;
  cutOff: number;
  concurrency: number;
  /** API requests to leave for reporting, and for downloads that other shards have under way. */
  reserve: number;
}

/** A mismatch is read again: only the same wrong hash twice is damage rather than a fault on the way. */
export async function verifyBytes(
  { downloads, releases, progress }: Adapters,
  stored: Stored,
  signal?: AbortSignal,
): Promise<Verdict> {
  const file = { id: stored.github_asset_id, name: stored.name, size: stored.size };
  const seen = new Set<string>();
  try {
    while (seen.size < 3) {
      const { sha256 } = await tracking(progress, `Reading ${file.name}`, file.size, (onBytes) =>
        downloads.fingerprint(file, { signal }, onBytes),
      );
      if (sha256 === stored.sha256) return { outcome: 'ok', actual: sha256 };
      if (seen.has(sha256)) {
        return {
          outcome: 'corrupt',
          actual: sha256,
          reason: 'Its bytes were read twice, and differ from those recorded.',
        };
      }
      seen.add(sha256);
    }
  } catch (error) {
    if (!isRefusal(error, 404) || (await releases.file(file.id))) throw error;
    return { outcome: 'missing', actual: null, reason: `${file.name} was deleted during the audit.` };
  }
  return {
    outcome: 'unreadable',
    actual: null,
    reason: 'Three readings gave three different results, so the connection cannot be trusted.',
  };
}

export interface Reading {
  results: FileResult[];
  stopped: string | null;
}

/** Reads `slots` in their order. Those that it does not reach have no result. */
export async function readWithin(
  adapters: Adapters,
  slots: StoredSlot[],
  { deadline, cutOff, concurrency, reserve }: Budget,
): Promise<Reading> {
  const { api, clock } = adapters;
  const reading: Reading = { results: [], stopped: null };
  const outOfTime = 'the time allowed ran out';
  const outOfQuota = "GitHub's hourly limit on requests was near";
  let unreadableInARow = 0;

  await pLimit(concurrency).map(slots, async (slot, index) => {
    if (index > 0 && clock.now() >= deadline) reading.stopped ??= outOfTime;
    // The first few start before any reply has told of their cost.
    if (api.requestsLeft - Math.min(index, concurrency) <= reserve) reading.stopped ??= outOfQuota;
    if (unreadableInARow >= 16 + concurrency) reading.stopped ??= 'GitHub kept failing';
    if (reading.stopped) return;

    const signal = AbortSignal.timeout(Math.max(1, Math.ceil(cutOff - clock.now())));
    const verdict = await verifyBytes(adapters, slot.stored, signal).catch(
      (error: unknown): Verdict | undefined => {
        if (!signal.aborted && !(asFailure(error).cause instanceof RateLimited)) {
          return { outcome: 'unreadable', actual: null, reason: asFailure(error).message };
        }
        reading.stopped ??= signal.aborted ? outOfTime : outOfQuota;
        return undefined;
      },
    );
    unreadableInARow = verdict?.outcome === 'unreadable' ? unreadableInARow + 1 : 0;
    if (verdict) reading.results.push(resultFor(slot, verdict, clock.now()));
  });
  return reading;
}

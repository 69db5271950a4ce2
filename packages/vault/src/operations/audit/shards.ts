// Splitting an audit over several jobs, and putting their reports together again.
import { readFile } from 'node:fs/promises';
import { byCodePoint, type StoredSlot } from '@label-vault/manifest';
import { outcomes } from '@label-vault/protocol';
import { glob } from 'tinyglobby';
import type { Adapters } from '../../adapters/connect.ts';
import { unreadable } from '../../stored-files/soundness.ts';
import {
  keyOf,
  keyOfSlot,
  reportFormat,
  resultFor,
  type AuditReport,
  type FileResult,
  type Shard,
} from './report.ts';

/** Largest first, each to the shard with the fewest bytes so far. Every job works out the same split. */
export function slotsOfShard(slots: StoredSlot[], { index, count }: Shard): StoredSlot[] {
  const loads = Array<number>(count).fill(0);
  const own = new Set<StoredSlot>();
  for (const slot of slots.toSorted(
    (a, b) => b.stored.size - a.stored.size || byCodePoint(keyOfSlot(a), keyOfSlot(b)),
  )) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] = (loads[lightest] ?? 0) + slot.stored.size;
    if (lightest === index - 1) own.add(slot);
  }
  return slots.filter((slot) => own.has(slot));
}

export type Findings = Pick<AuditReport, 'files' | 'stopped' | 'warnings' | 'errors'>;

async function readReport(path: string): Promise<AuditReport | undefined> {
  const report = (await readFile(path, 'utf8')
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined)) as Partial<AuditReport> | undefined;
  const isResult = (file: Partial<FileResult> | null): boolean =>
    outcomes.some((outcome) => outcome === file?.outcome) && Date.parse(file?.checked_at ?? '') > 0;
  const isValid =
    report?.format === reportFormat &&
    Array.isArray(report.warnings) &&
    Array.isArray(report.files) &&
    report.files.every(isResult);
  return isValid ? (report as AuditReport) : undefined;
}

/** A file that no report covers is unreadable, never fine. */
export async function mergeReports(
  { clock, log }: Adapters,
  patterns: string[],
  cwd: string,
  slots: StoredSlot[],
): Promise<Findings> {
  const reports: AuditReport[] = [];
  for (const path of await glob(patterns, { cwd, absolute: true })) {
    const report = await readReport(path);
    if (report) reports.push(report);
    else log.warning(`${path} is not an audit report that this version can read, so it was left out.`);
  }
  const count = Math.max(0, ...reports.map(({ shard }) => shard?.count ?? 0));
  const silent = Array.from({ length: count }, (_, at) => at + 1).filter(
    (index) => !reports.some(({ shard }) => shard?.index === index),
  );
  const errors = silent.map(
    (index) => `Shard ${index}/${count} never reported. Look at its job's log, and run the audit again.`,
  );
  if (reports.length === 0) {
    errors.push(
      `No report matches ${patterns.join(', ')}. Look at the shards' logs, and run the audit again.`,
    );
  }

  const identity = (key: string, id: number, sha256: string): string => `${key} ${id} ${sha256}`;
  const byAge = reports.flatMap(({ files }) => files).sort((a, b) => byCodePoint(a.checked_at, b.checked_at));
  const latest = new Map(
    byAge.map((file) => [identity(keyOf(file), file.github_asset_id, file.expected), file]),
  );
  const files = slots.map(
    (slot) =>
      latest.get(identity(keyOfSlot(slot), slot.stored.github_asset_id, slot.stored.sha256)) ??
      resultFor(slot, unreadable('No shard reported on it.'), clock.now()),
  );
  return {
    files,
    errors,
    stopped: reports.find(({ stopped }) => stopped)?.stopped ?? null,
    warnings: [...new Set(reports.flatMap(({ warnings }) => warnings))],
  };
}

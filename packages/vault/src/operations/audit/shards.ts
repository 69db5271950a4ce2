// Splitting an audit over several jobs, and putting their reports together again.
import { readFile } from 'node:fs/promises';
import { byCodePoint } from '@label-vault/manifest';
import { outcomes } from '@label-vault/protocol';
import { glob } from 'tinyglobby';
import type { Adapters } from '../../adapters/connect.ts';
import type { MasterFile } from '../../stored-files/master-file.ts';
import { unreadable } from '../../stored-files/soundness.ts';
import {
  identityOf,
  keyOf,
  reportFormat,
  resultFor,
  type AuditReport,
  type FileIdentity,
  type FileResult,
  type Shard,
} from './report.ts';

/** Two runners' clocks differ by less than this. */
export const clockSlackMs = 60_000;

/** Version 1.0 reported on no previous versions, no copies and no backup. */
type ShardReport = Omit<AuditReport, 'previous' | 'copies' | 'backup'> & Partial<AuditReport>;

/**
 * Largest first, each to the shard with the fewest bytes so far. Every job works out the same split. Current
 * files are dealt before previous ones, so that they are shared evenly whatever time is left for the others.
 */
export function shareOfShard(masters: MasterFile[], { index, count }: Shard): MasterFile[] {
  const loads = Array<number>(count).fill(0);
  const own = new Set<MasterFile>();
  const inOrder = masters.toSorted(
    (a, b) => byCodePoint(a.use, b.use) || b.stored.size - a.stored.size || byCodePoint(keyOf(a), keyOf(b)),
  );
  for (const master of inOrder) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] = (loads[lightest] ?? 0) + master.stored.size;
    if (lightest === index - 1) own.add(master);
  }
  return masters.filter((master) => own.has(master));
}

export interface Merged extends Pick<AuditReport, 'stopped' | 'errors'> {
  results: FileResult[];
}

async function readReport(path: string): Promise<ShardReport | undefined> {
  const report = (await readFile(path, 'utf8')
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined)) as Partial<AuditReport> | undefined;
  const isResult = (file: Partial<FileResult> | null): boolean =>
    outcomes.some((outcome) => outcome === file?.outcome) && Date.parse(file?.checked_at ?? '') > 0;
  const isValid =
    report?.format === reportFormat &&
    [report.files, report.previous ?? []].every((list) => Array.isArray(list) && list.every(isResult));
  return isValid ? (report as ShardReport) : undefined;
}

/** A file that no report covers is unreadable, never fine. */
export async function mergeReports(
  { clock, log }: Adapters,
  patterns: string[],
  cwd: string,
  masters: MasterFile[],
): Promise<Merged> {
  const reports: ShardReport[] = [];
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

  // A time in the future came from a wrong clock, and counts as none: any other result outranks it.
  const isFuture = ({ checked_at }: FileResult): boolean =>
    Date.parse(checked_at) > clock.now() + clockSlackMs;
  const byAge = reports
    .flatMap(({ files, previous = [] }) => [...files, ...previous])
    .map((file) => (isFuture(file) ? { ...file, checked_at: new Date(0).toISOString() } : file))
    .sort((a, b) => byCodePoint(a.checked_at, b.checked_at));
  const keyOfFile = (file: FileIdentity): string => `${keyOf(file)} ${file.github_asset_id} ${file.expected}`;
  const latest = new Map(byAge.map((file) => [keyOfFile(file), file]));
  const results = masters.map((master) => {
    const found = latest.get(keyOfFile(identityOf(master)));
    if (!found) return resultFor(master, unreadable('No shard reported on it.'), clock.now());
    const { outcome, actual, reason, carried, checked_at } = found;
    return { ...resultFor(master, { outcome, actual, reason }, Date.parse(checked_at)), carried };
  });
  return { results, errors, stopped: reports.find(({ stopped }) => stopped)?.stopped ?? null };
}

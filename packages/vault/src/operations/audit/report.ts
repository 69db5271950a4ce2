// What an audit finds. This is the JSON of the action's `report` and of `label-vault verify --json`.
import type { Problem, Role } from '@label-vault/manifest';
import type { AuditOutcome } from '@label-vault/protocol';
import type { MasterFile } from '../../stored-files/master-file.ts';
import type { RepairRecord } from '../../stored-files/off-site/backup-record.ts';
import { isFailure, type Verdict } from '../../stored-files/soundness.ts';

export const reportFormat = 1;

export interface FileResult extends Verdict {
  manifest: string;
  asset: string;
  role: Role;
  use: MasterFile['use'];
  expected: string;
  title: string;
  path: string;
  github_asset_id: number;
  size: number;
  release_tag: string;
  name: string;
  checked_at: string;
  /** Set when the outcome is an earlier run's, which this run did nothing to clear. */
  carried?: true;
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export interface BackupStatus {
  /** `unreadable` is a record that makes no sense, and `unknown` one that could not be fetched. */
  state: 'none' | 'ok' | 'failed' | 'stopped' | 'unreadable' | 'unknown';
  reason: string | null;
  destination: string | null;
  /** A workflow keeps it. */
  unattended: boolean;
  encrypted: boolean;
  /** When its last run ended, and when it last had the vault's catalogue. */
  ran_at: string | null;
  current_at: string | null;
  /** How many masters it lacks, and where each is used. */
  lacking: number;
  lacks: { asset: string; use: MasterFile['use']; sha256: string }[];
  repairs: RepairRecord[];
}

export interface AuditReport {
  format: typeof reportFormat;
  ok: boolean;
  shard: Shard | null;
  verified: number;
  deferred: number;
  failed: number;
  unreadable: number;
  /** Why files were left unread. */
  stopped: string | null;
  /** Of the deferred files: how many have never been read, and the oldest reading among the others. */
  never_verified: number;
  stalest: string | null;
  /** What fails the run besides the files. */
  errors: string[];
  warnings: string[];
  problems: Problem[];
  issue_url: string | null;
  /** The catalogue's current files, and the former masters that fail. */
  files: FileResult[];
  /** Previous versions. They are in no count, and what is wrong with one is a warning. */
  previous: FileResult[];
  /** What was made for fans, each with its own id and hash. They too are in no count, and draw only warnings. */
  copies: FileResult[];
  /** The off-site copy. Null for a shard, since the merge looks at it. */
  backup: BackupStatus | null;
}

export const keyOf = ({ manifest, asset, role }: Pick<FileResult, 'manifest' | 'asset' | 'role'>): string =>
  `${manifest}/${asset}/${role}`;

export type FileIdentity = Pick<
  FileResult,
  'manifest' | 'asset' | 'role' | 'use' | 'github_asset_id' | 'expected'
>;

export function identityOf({ manifest, asset, role, use, stored }: MasterFile): FileIdentity {
  return { manifest, asset, role, use, expected: stored.sha256, github_asset_id: stored.github_asset_id };
}

export function resultFor(master: MasterFile, verdict: Verdict, now: number): FileResult {
  const {
    title,
    path,
    stored: { size, release_tag, name },
  } = master;
  return {
    ...identityOf(master),
    ...verdict,
    title,
    path,
    size,
    release_tag,
    name,
    checked_at: new Date(now).toISOString(),
  };
}

export function countOutcomes(
  files: FileResult[],
): Pick<AuditReport, 'verified' | 'deferred' | 'failed' | 'unreadable'> {
  const count = (wanted: (outcome: AuditOutcome) => boolean): number =>
    files.filter(({ outcome }) => wanted(outcome)).length;
  return {
    verified: count((outcome) => outcome === 'ok'),
    deferred: count((outcome) => outcome === 'present'),
    failed: count(isFailure),
    unreadable: count((outcome) => outcome === 'unreadable'),
  };
}

// What an audit finds. This is the JSON of the action's `report` and of `label-vault verify --json`.
import type { Problem, Role, StoredSlot } from '@label-vault/manifest';
import type { AuditOutcome } from '@label-vault/protocol';
import { isFailure, type Verdict } from '../../stored-files/soundness.ts';

export const reportFormat = 1;

export interface FileResult extends Verdict {
  manifest: string;
  asset: string;
  role: Role;
  expected: string;
  title: string;
  path: string;
  github_asset_id: number;
  size: number;
  checked_at: string;
  /** Set when the outcome is an earlier run's, which this run did nothing to clear. */
  carried?: true;
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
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
  files: FileResult[];
}

export const keyOf = ({ manifest, asset, role }: Pick<FileResult, 'manifest' | 'asset' | 'role'>): string =>
  `${manifest}/${asset}/${role}`;

export function identityOf({
  manifest,
  asset,
  role,
  stored,
}: StoredSlot): Pick<FileResult, 'manifest' | 'asset' | 'role' | 'expected' | 'github_asset_id'> {
  return {
    manifest: manifest.id,
    asset: asset.id,
    role,
    expected: stored.sha256,
    github_asset_id: stored.github_asset_id,
  };
}

export const keyOfSlot = (slot: StoredSlot): string => keyOf(identityOf(slot));

export function resultFor(slot: StoredSlot, verdict: Verdict, now: number): FileResult {
  const { manifest, asset, stored } = slot;
  return {
    ...identityOf(slot),
    ...verdict,
    title: asset.title,
    path: manifest.path,
    size: stored.size,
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

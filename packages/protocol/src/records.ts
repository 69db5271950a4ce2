// The records and messages that a vault and the platform exchange.
import type { Asset, CatalogData, Kind, Manifest, Preview, Role, Stored } from '@label-vault/manifest/schema';
import type { Prepared } from './prepared.ts';

export type { Kind, Role, Stored, Visibility } from '@label-vault/manifest/schema';

/** No request to the platform is larger. */
export const largestRequest = 1_000_000;

export const mostEarlierMasters = 20;

/** The catalogue file's own fields. A commit carries them. */
export type CatalogHeader = Omit<CatalogData, 'schema' | 'defaults' | 'releases' | 'drops'>;

export interface ManifestRecord extends Omit<Manifest, 'assets' | 'path' | 'listed' | 'line'> {
  /** The ids of its assets. Kept here, so that adding one track does not change those after it. */
  order: string[];
}

export interface AssetRecord extends Omit<Asset, 'file' | 'kind' | 'preview' | 'previous' | 'line'> {
  manifest: string;
  /** Absent where the format implies it. */
  kind?: Kind;
  /** An uploaded clip, or one that was cut from the master. */
  preview?: Omit<Preview, 'file' | 'previous' | 'start'> & { stored: Stored };
  /** The time of the last take-down that named it. A later time ends the private links to it. */
  taken_down?: string;
  /** The hashes of the last masters that it replaced, by which holders stay with a track whose title changes too. */
  earlier_masters?: string[];
  prepared?: Partial<Record<Role, Prepared>>;
  /** Only in a check, like `preview_start`, and never sent: it has a preview whose file is still to come. */
  pending_preview?: true;
}

export interface CatalogRecords {
  manifests: ManifestRecord[];
  assets: AssetRecord[];
}

/** A record with the digest that its sender made of it. The platform gives `null` for a row edited by hand. */
export interface Sealed<T> {
  record: T;
  digest: string | null;
}

export interface SealedRecords {
  manifests: Sealed<ManifestRecord>[];
  assets: Sealed<AssetRecord>[];
}

/** Whether the platform can read the label's files, and can let its team in. `unknown`: it could not check. */
export interface PlatformSetup {
  files: 'ok' | 'no_app' | 'app_refused' | 'not_installed' | 'suspended' | 'no_permission' | 'unknown';
  sign_in: 'ok' | 'none' | 'unconfirmed' | 'unknown';
}

export interface PlatformState extends CatalogHeader {
  /** The added fields that it understands. Absent from version 1.0.0. */
  fields?: string[];
  branch: string;
  /** Counts the syncs that changed something. A sync names the revision that it was planned against. */
  revision: number;
  commit: string | null;
  /** Asks for a commit even if nothing differs, as when another sync has staged a batch. */
  unfinished: boolean;
  /** The assets that a live private link opens, such as `album/opening`. Absent from version 1.0.0. */
  linked?: string[];
  /** Only if it was asked for. Absent from version 1.0.0. */
  setup?: PlatformSetup;
  /** `digest` covers the manifest's own digest and its assets'. */
  manifests: { id: string; digest: string; assets: number }[];
}

export interface Withdrawal {
  manifest: string;
  /** Absent when the manifest itself goes. */
  asset?: string;
}

export interface SyncBatch extends SealedRecords {
  withdrawals: Withdrawal[];
}

export interface SyncCommit extends CatalogHeader {
  commit: string;
  revision: number;
  batches: number;
  allow_mass_withdrawal: boolean;
}

export const outcomes = [
  'ok',
  'present',
  'corrupt',
  'missing',
  'replaced',
  'unpublished',
  'unreadable',
] as const;
export type AuditOutcome = (typeof outcomes)[number];

export interface AuditResult {
  manifest: string;
  asset: string;
  role: Role;
  outcome: AuditOutcome;
  sha256: string;
  github_asset_id: number;
  checked_at: string;
}

export function isMassWithdrawal(withdrawn: number, live: number): boolean {
  return withdrawn > 0 && (withdrawn === live || (withdrawn > 10 && withdrawn * 4 > live));
}

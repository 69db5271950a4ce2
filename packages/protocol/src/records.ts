// What a vault and the platform say to each other.
import type { ValidateFunction } from 'ajv';
import {
  definition,
  lazyValidator,
  schema,
  type Asset,
  type Label,
  type Manifest,
  type Role,
  type Stored,
} from '@label-vault/manifest/schema';

export type { ValidateFunction } from 'ajv';
export type { Bump, Contributor, Download, Role, Stored, Visibility } from '@label-vault/manifest/schema';

/** No request to the platform is larger. */
export const largestRequest = 1_000_000;

export interface ManifestRecord extends Omit<Manifest, 'assets' | 'path' | 'listed' | 'line'> {
  /** The ids of its assets. Kept here, so that adding one track does not change those after it. */
  order: string[];
}

export interface AssetRecord extends Omit<Asset, 'file' | 'preview' | 'previous' | 'line'> {
  manifest: string;
  preview?: { format?: string; stored: Stored };
  /** Only in a check, and never sent: it has a preview whose file is still to come. */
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

export interface PlatformState {
  label: Label;
  branch: string;
  /** Counts the syncs that changed something. A sync names the revision that it was planned against. */
  revision: number;
  commit: string | null;
  /** Whether some sync has staged a part and not committed. */
  unfinished: boolean;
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

export interface SyncCommit {
  label: Label;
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

const object = (properties: object, optional: string[] = []): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => !optional.includes(name)),
  additionalProperties: false,
});
const list = (items: object): object => ({ type: 'array', items });
const count = { type: 'integer', minimum: 0, maximum: 1e9 };
const id = definition('id');

/** The fields of a manifest definition, less `omitted`, so that both ends check by the one schema. */
function recordOf(name: 'manifest' | 'asset', omitted: string[], added: object, required: string[]): object {
  const kept = Object.keys(schema.definitions[name].properties).filter((field) => !omitted.includes(field));
  const properties = {
    ...Object.fromEntries(kept.map((field) => [field, definition(`${name}/properties/${field}`)])),
    ...added,
  };
  const record = object(
    properties,
    Object.keys(properties).filter((field) => !required.includes(field)),
  );
  return object({ record, digest: { type: 'string', pattern: '^[0-9a-f]{32}$' } });
}

const preview = object({ format: definition('format'), stored: definition('stored') }, ['format']);
const assetFields = [
  'manifest',
  'id',
  'title',
  'visibility',
  'download',
  'rights_holder',
  'contributors',
  'stored',
];

interface Bodies {
  lookup: { manifests: string[] };
  batch: SyncBatch;
  commit: SyncCommit;
  audit: { results: AuditResult[] };
}

export const bodyValidators: { [Name in keyof Bodies]: () => ValidateFunction<Bodies[Name]> } = {
  lookup: lazyValidator(object({ manifests: { ...list(id), maxItems: 1000 } })),
  batch: lazyValidator(
    object({
      manifests: list(
        recordOf('manifest', ['schema', 'defaults', 'assets'], { order: list(id) }, [
          'id',
          'type',
          'title',
          'order',
        ]),
      ),
      assets: list(recordOf('asset', ['file', 'previous'], { manifest: id, preview }, assetFields)),
      withdrawals: list(object({ manifest: id, asset: id }, ['asset'])),
    }),
  ),
  commit: lazyValidator(
    object({
      label: definition('label'),
      commit: { type: 'string', pattern: '^[0-9a-f]{40}([0-9a-f]{24})?$' },
      revision: count,
      batches: count,
      allow_mass_withdrawal: { type: 'boolean' },
    }),
  ),
  audit: lazyValidator(
    object({
      results: list(
        object({
          manifest: id,
          asset: id,
          role: { enum: ['master', 'preview'] },
          outcome: { enum: outcomes },
          sha256: definition('stored/properties/sha256'),
          github_asset_id: definition('stored/properties/github_asset_id'),
          checked_at: { type: 'string', format: 'utc-time' },
        }),
      ),
    }),
  ),
};

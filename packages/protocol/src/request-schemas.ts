// The JSON Schemas of request bodies. Records take their fields from the manifest schema, so both ends check alike.
import { definition, lazyValidator, schema } from '@label-vault/manifest/schema';
import {
  mostEarlierMasters,
  outcomes,
  type AuditResult,
  type SyncBatch,
  type SyncCommit,
} from './records.ts';

export { lazyValidator } from '@label-vault/manifest/schema';
export type { ValidateFunction } from 'ajv';

function object(properties: object, required = Object.keys(properties)): object {
  return { type: 'object', properties, required, additionalProperties: false };
}

/** The properties of a definition in the manifest schema, less those that are never sent. */
function propertiesOf(name: 'catalog' | 'manifest' | 'asset' | 'preview', unsent: string[]): object {
  const sent = Object.keys(schema.definitions[name].properties).filter((field) => !unsent.includes(field));
  return Object.fromEntries(sent.map((field) => [field, definition(`${name}/properties/${field}`)]));
}

const list = (items: object): object => ({ type: 'array', items });
const sealed = (record: object): object =>
  object({ record, digest: { type: 'string', pattern: '^[0-9a-f]{32}$' } });
const count = { type: 'integer', minimum: 0, maximum: 1e9 };
const id = definition('id');
const preview = object(propertiesOf('preview', ['file', 'previous', 'start']), ['stored']);
const base64 = { type: 'string', pattern: '^[A-Za-z0-9+/]+={0,2}$', maxLength: 4096 };
const root = definition('stored/properties/sha256');
const chunks = { anyOf: [object({ root, stored: definition('stored') }), object({ root, base64 })] };
const preparedProperties = {
  copy: definition('stored'),
  chunks,
  waveform: base64,
  loudness: object({ lufs: { type: 'number' }, true_peak: { type: 'number' } }),
};
const prepared = object(preparedProperties, []);

export const recordProperties = {
  catalog: propertiesOf('catalog', ['schema', 'defaults', 'releases', 'drops']),
  manifests: { ...propertiesOf('manifest', ['schema', 'defaults', 'assets']), order: list(id) },
  assets: {
    ...propertiesOf('asset', ['file', 'previous']),
    manifest: id,
    preview,
    taken_down: { type: 'string', format: 'utc-time' },
    earlier_masters: { ...list(definition('stored/properties/sha256')), maxItems: mostEarlierMasters },
    prepared: object({ master: prepared, preview: prepared }, []),
  },
};

const manifestRecord = object(recordProperties.manifests, ['id', 'type', 'title', 'order']);
const assetRules = ['visibility', 'download', 'rights_holder', 'contributors'];
const assetRecord = object(recordProperties.assets, ['manifest', 'id', 'title', 'stored', ...assetRules]);
const commitProperties = {
  commit: { type: 'string', pattern: '^[0-9a-f]{40}([0-9a-f]{24})?$' },
  revision: count,
  batches: count,
  allow_mass_withdrawal: { type: 'boolean' },
};
const auditResult = object({
  manifest: id,
  asset: id,
  role: { enum: ['master', 'preview'] },
  outcome: { enum: outcomes },
  sha256: definition('stored/properties/sha256'),
  github_asset_id: definition('stored/properties/github_asset_id'),
  checked_at: { type: 'string', format: 'utc-time' },
});

export const bodyValidators = {
  lookup: lazyValidator<{ manifests: string[] }>(object({ manifests: { ...list(id), maxItems: 1000 } })),
  batch: lazyValidator<SyncBatch>(
    object({
      manifests: list(sealed(manifestRecord)),
      assets: list(sealed(assetRecord)),
      withdrawals: list(object({ manifest: id, asset: id }, ['manifest'])),
    }),
  ),
  commit: lazyValidator<SyncCommit>(
    object({ ...recordProperties.catalog, ...commitProperties }, ['label', ...Object.keys(commitProperties)]),
  ),
  audit: lazyValidator<{ results: AuditResult[] }>(object({ results: list(auditResult) })),
};

export const recordValidators = {
  manifests: lazyValidator(manifestRecord),
  assets: lazyValidator(assetRecord),
};

const cuts = list(object({ start: { type: 'number' }, stored: definition('stored'), chunks }));
const preparedValidator = lazyValidator({ type: 'object', properties: { ...preparedProperties, cuts } });

/** Whether the platform would accept what a sync takes from this record, which may have other fields too. */
export const isPrepared = (record: object): boolean => preparedValidator()(record);

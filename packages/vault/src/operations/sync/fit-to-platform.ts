// Leaves out the fields that an older platform lacks. This precedes the digests, which so cover only what is sent.
import { catalogPaths, errorAt, warningAt, type Catalog, type Problem } from '@label-vault/manifest';
import { fieldsIn, fieldsLackedBy, headerOf, recordsOf, withoutFields } from '@label-vault/protocol';
import type {
  AddedField,
  CatalogHeader,
  CatalogRecords,
  RecordKind,
  RecordOptions,
} from '@label-vault/protocol';
import { upgradeRemedy } from '../../adapters/platform/platform.ts';

/** Gives an error for each manifest where leaving a field out widens access, and one warning for any other field. */
export function fitToPlatform(
  catalog: Catalog & CatalogHeader & RecordOptions,
  fields: AddedField[],
  platform: { fields?: string[] },
): { header: CatalogHeader; records: CatalogRecords; problems: Problem[] } {
  const lacked = fieldsLackedBy(platform.fields, fields);
  const manifestsById = new Map(catalog.manifests.map((manifest) => [manifest.id, manifest]));
  const problems = new Map<string, Problem>();

  function fit<T extends object>(kind: RecordKind, record: T, manifestId = '', assetId?: string): T {
    for (const field of fieldsIn(kind, record, lacked)) {
      const manifest = manifestsById.get(manifestId);
      const path = manifest?.path ?? catalogPaths[0] ?? '';
      const line = (manifest?.assets.find(({ id }) => id === assetId) ?? manifest)?.line;
      const unknown = `The platform does not know the field \`${field.name.slice(kind.length + 1)}\``;
      if (field.widensIfDropped(record)) {
        const key = `${field.name} ${path}`;
        const cause = `${unknown}, and without it fans would get more than ${manifestId || 'the catalogue'} allows. What they could reach before stays open.`;
        const remedy = `${upgradeRemedy}, then sync again. Until then, take the release down, or remove the field to accept the wider access.`;
        if (!problems.has(key)) problems.set(key, errorAt(path, line, { cause, remedy }));
      } else if (!field.quiet && !problems.has(field.name)) {
        const cause = `${unknown}, so it is left out, here and wherever else that gives fans nothing more.`;
        problems.set(field.name, warningAt(path, line, { cause, remedy: `${upgradeRemedy}.` }));
      }
    }
    return withoutFields(kind, record, lacked);
  }

  const all = recordsOf(catalog.manifests, { prepared: catalog.prepared, takenDown: catalog.takenDown });
  const header = fit('catalog', headerOf(catalog));
  const manifests = all.manifests.map((record) => fit('manifest', record, record.id));
  const assets = all.assets.map((record) => fit('asset', record, record.manifest, record.id));
  return { header, records: { manifests, assets }, problems: [...problems.values()] };
}

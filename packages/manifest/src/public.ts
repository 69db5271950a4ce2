// What `import … from 'label-vault'` gives. Every later release keeps all of it working.
import { loadCatalog as loadWithObjections } from './catalog/load.ts';
import { allProblems, type Manifest } from './catalog/model.ts';
import type { ManifestSource } from './catalog/sources.ts';
import type { Problem } from './problem.ts';
import manifestSchema from './schema/manifest.schema.json' with { type: 'json' };
import type { Label } from './schema/types.ts';

export { slotsOf, type Asset, type Manifest, type Role, type Slot } from './catalog/model.ts';
export { searchCatalog, type ListedAsset } from './catalog/search.ts';
export { folderSource, memorySource, type ManifestSource } from './catalog/sources.ts';
export { editManifest } from './edit/edit.ts';
export { hashFile, hashStream, type Fingerprint } from './files/hash.ts';
export { replaceFile } from './files/replace-file.ts';
export { formatProblem, ProblemsError, type Problem } from './problem.ts';
export type {
  AssetData,
  Bump,
  Contributor,
  Download,
  Kind,
  ManifestData,
  Stored,
  Visibility,
} from './schema/types.ts';

export interface Catalog {
  /** Absent when the catalogue file could not be read. */
  label?: Label;
  /** The addresses in the catalogue's `team`, in lower case. */
  team?: string[];
  /** The manifests that could be read, by path. */
  manifests: Manifest[];
  /** Every error and warning that `label-vault validate` reports. */
  problems: Problem[];
}

/** Reads and checks the whole catalogue. Bad files never throw: they are in `problems`, and the rest is read. */
export function loadCatalog(source: ManifestSource): Catalog {
  const catalog = loadWithObjections(source);
  const { label, team, manifests } = catalog;
  return { ...(label && { label }), ...(team && { team }), manifests, problems: allProblems(catalog) };
}

/** The JSON Schema of a manifest in its clean form. */
export const schema: Readonly<Record<string, unknown>> = manifestSchema;

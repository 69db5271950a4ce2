export { loadCatalog } from './catalog/load.js';
export { slotsOf, type Asset, type Catalog, type Manifest, type Role, type Slot } from './catalog/model.js';
export { searchCatalog, type ListedAsset } from './catalog/search.js';
export { folderSource, memorySource, type ManifestSource } from './catalog/sources.js';
export { editManifest } from './edit/edit.js';
export { hashFile, hashStream, type Fingerprint } from './files/hash.js';
export { replaceFile } from './files/replace-file.js';
export { formatProblem, ProblemsError, type Problem } from './problem.js';
export type { AssetData, Bump, Contributor, Download, ManifestData, Stored, Visibility, } from './schema/types.js';
/** The JSON Schema of a manifest in its clean form. */
export declare const schema: Readonly<Record<string, unknown>>;

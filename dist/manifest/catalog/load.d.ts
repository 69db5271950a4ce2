import { type Problem } from '../problem.js';
import { type CatalogFile } from './catalog-file.js';
import type { Catalog, Manifest } from './model.js';
import type { ManifestSource } from './sources.js';
/** Runs `step`. Problems that stop it go to `problems`, so that the caller can go on to the next. */
export declare function collectingProblems<T>(problems: Problem[], step: () => T): T | undefined;
/** One manifest with its defaults resolved. Throws a ProblemsError with everything that is wrong in it. */
export declare function readManifest(catalog: CatalogFile | undefined, path: string, bytes: Uint8Array): Manifest;
/** Reads and checks the whole catalogue. Bad files never throw: they are in `problems`, and the rest is read. */
export declare function loadCatalog(source: ManifestSource): Catalog;

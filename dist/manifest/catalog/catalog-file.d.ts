import { type Problem } from '../problem.js';
import type { CatalogData, Defaults } from '../schema/types.js';
import type { ManifestSource } from './sources.js';
export declare const manifestsFolder = "manifests";
export declare const isCatalogPath: (path: string) => boolean;
export interface ListEntry {
    list: 'releases' | 'drops';
    /** From the repository's root. */
    pattern: string;
    folder: string;
    isGlob: boolean;
    matches: (path: string) => boolean;
    line: number;
}
export interface Listing {
    path: string;
    /** The list of the catalogue that names the manifest. */
    listedUnder?: 'releases' | 'drops';
    /** Absent when the catalogue is unreadable: then nothing can be said about what is left to inherit. */
    catalogDefaults?: Defaults;
}
export interface CatalogFile {
    path: string;
    data: CatalogData;
    entries: ListEntry[];
}
/** Throws a ProblemsError where the catalogue is absent or wrong. */
export declare function readCatalogFile(source: ManifestSource): CatalogFile;
export declare function listingOf(catalog: CatalogFile | undefined, path: string): Listing;
/** A glob may match nothing yet, but a file that is named must be there. */
export declare function missingFiles({ path, entries }: CatalogFile, found: string[]): Problem[];
/** Where a new manifest belongs, so that the catalogue lists it if it can. */
export declare function pathForNewManifest(catalog: CatalogFile, id: string, list?: ListEntry['list']): string;

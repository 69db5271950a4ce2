import type { Asset, Manifest } from './model.js';
export interface ListedAsset extends Asset {
    manifest: string;
    manifest_title: string;
    path: string;
    listed: boolean;
    pending: boolean;
}
/** The assets that have every one of the words somewhere, whatever its case and accents. */
export declare function searchCatalog(manifests: Manifest[], words: string[]): ListedAsset[];

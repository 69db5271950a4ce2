import type { ManifestData } from '../schema/types.js';
/**
 * Lets `change` alter a manifest's data, and returns the file with those fields rewritten and every other
 * byte as it was. The result is read again: unless it gives exactly the data wanted, this throws.
 */
export declare function editManifest(path: string, bytes: Uint8Array, change: (data: ManifestData) => void): Uint8Array;
/** The file for a new manifest, read back once to be sure of it. */
export declare function newManifest(path: string, data: ManifestData): Uint8Array;

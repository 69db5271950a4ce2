import type { Problem } from '../problem.js';
import type { AssetData, Contributor, Download, Label, ManifestData, Preview, Stored, Visibility } from '../schema/types.js';
export interface Asset extends AssetData {
    rights_holder: string;
    contributors: Contributor[];
    visibility: Visibility;
    download: Download;
    /** Where its entry starts in the manifest. */
    line: number;
}
export interface Manifest extends Omit<ManifestData, 'schema' | 'defaults'> {
    type: NonNullable<ManifestData['type']>;
    assets: Asset[];
    /** From the repository's root, with forward slashes. */
    path: string;
    /** A manifest that the catalogue does not list is not synced. */
    listed: boolean;
    /** The line of its `id`. */
    line: number;
}
export interface Catalog {
    /** Absent when the catalogue file could not be read. */
    label?: Label;
    /** The valid manifests, by path. Those with errors are in `problems` alone. */
    manifests: Manifest[];
    problems: Problem[];
}
export type Role = 'master' | 'preview';
/** A place in a manifest that holds one file: an asset's master, or its preview. */
export interface Slot extends Preview {
    manifest: Manifest;
    asset: Asset;
    role: Role;
    previous: Stored[];
}
export type StoredSlot = Slot & {
    stored: Stored;
};
export declare function slotsOf(manifest: Manifest): Slot[];
export declare function isStored(slot: Slot): slot is StoredSlot;
/** Its `stored` blocks, current and previous. */
export declare function blocksOf({ stored, previous }: Slot): Stored[];
export declare function storedBlocksOf(manifests: Manifest[]): Stored[];
/** Such as `midnight-dreaming/opening (preview)`. */
export declare function nameOfSlot({ manifest, asset, role }: Slot): string;

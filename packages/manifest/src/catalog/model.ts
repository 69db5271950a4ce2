// The catalogue with every default resolved.
import type { Problem } from '../problem.ts';
import type {
  AssetData,
  Contributor,
  Download,
  Kind,
  Label,
  ManifestData,
  Preview,
  Stored,
  Visibility,
} from '../schema/types.ts';

export interface Asset extends AssetData {
  kind: Kind;
  rights_holder: string;
  contributors: Contributor[];
  visibility: Visibility;
  download: Download;
  /** A clip that is uploaded, or will be. */
  preview?: Omit<Preview, 'start'>;
  /** Seconds into the track at which a clip is to be cut. Absent beside `preview`. */
  preview_start?: number;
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
  /** The e-mail addresses that could be read. Absent if there are none. */
  team?: string[];
  /** The manifests that could be read, by path. */
  manifests: Manifest[];
  /** Warnings, and the errors that kept a file from being read. */
  problems: Problem[];
  /**
   * Errors in files that were read whole: what could give fans more than was meant. They stop validate, sync and
   * publish, and nothing that keeps masters safe. A check added since version 1.0.0 reports its errors here.
   */
  objections: Problem[];
}

/** What validate and sync report. */
export function allProblems({ problems, objections }: Catalog): Problem[] {
  return [...problems, ...objections];
}

export type Role = 'master' | 'preview';

/** A place in a manifest that holds one file: an asset's master, or its preview. */
export interface Slot {
  manifest: Manifest;
  asset: Asset;
  role: Role;
  file?: string;
  format?: string;
  stored?: Stored;
  previous: Stored[];
}

export type StoredSlot = Slot & { stored: Stored };

export function slotsOf(manifest: Manifest): Slot[] {
  const slot = (asset: Asset, role: Role, { file, format, stored, previous = [] }: Preview): Slot => ({
    manifest,
    asset,
    role,
    file,
    format,
    stored,
    previous,
  });
  return manifest.assets.flatMap((asset) =>
    asset.preview
      ? [slot(asset, 'master', asset), slot(asset, 'preview', asset.preview)]
      : [slot(asset, 'master', asset)],
  );
}

export function isStored(slot: Slot): slot is StoredSlot {
  return slot.stored !== undefined;
}

/** The slot's `stored` blocks, current and previous. */
export function blocksOf({ stored, previous }: Slot): Stored[] {
  return stored ? [stored, ...previous] : previous;
}

/** A block, with the slot that has it. */
export interface BlockUse {
  slot: Slot;
  block: Stored;
}

export function blockUsesOf(slot: Slot): BlockUse[] {
  return blocksOf(slot).map((block) => ({ slot, block }));
}

export function storedBlocksOf(manifests: Manifest[]): Stored[] {
  return manifests.flatMap(slotsOf).flatMap(blocksOf);
}

/** Such as `midnight-dreaming/opening (preview)`. */
export function nameOfSlot({ manifest, asset, role }: Slot): string {
  return `${manifest.id}/${asset.id}${role === 'preview' ? ' (preview)' : ''}`;
}

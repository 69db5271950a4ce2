// A stored file together with what it is a master of.
import {
  blocksOf,
  parseStoredName,
  slotsOf,
  type Manifest,
  type Role,
  type Slot,
  type Stored,
} from '@label-vault/manifest';
import type { ReleaseFile } from '../adapters/github/releases.ts';
import { idOfTag } from './tags.ts';

export interface MasterFile {
  manifest: string;
  asset: string;
  role: Role;
  title: string;
  /** Its manifest's path, and its entry's `file`. For a former master, as they last were, if that is known. */
  path: string;
  file?: string;
  /** `former` has left the catalogue without being retired, so the vault still answers for it. */
  use: 'current' | 'previous' | 'former';
  stored: Stored;
}

/**
 * The part of a hash that a stored name and a ledger's row hold. Masters are told apart by it, so that one
 * which only those remember can still be found, restored and retired.
 */
export const hashKey = (sha256: string): string => sha256.slice(0, 12);

export function masterFileOf(slot: Slot, stored: Stored): MasterFile {
  const { manifest, asset, role, file } = slot;
  const use = stored === slot.stored ? 'current' : 'previous';
  return {
    manifest: manifest.id,
    asset: asset.id,
    role,
    title: asset.title,
    path: manifest.path,
    file,
    use,
    stored,
  };
}

export const masterFilesIn = (slot: Slot): MasterFile[] =>
  blocksOf(slot).map((stored) => masterFileOf(slot, stored));

/** Every file that the manifests name, current and previous. */
export const masterFilesOf = (manifests: Manifest[]): MasterFile[] =>
  manifests.flatMap(slotsOf).flatMap(masterFilesIn);

/** The hash of each slot's current file, by the slot's name. */
export function currentHashes(masters: MasterFile[]): Map<string, string> {
  const current = masters.filter(({ use }) => use === 'current');
  return new Map(current.map((master) => [nameOfMaster(master), master.stored.sha256]));
}

/** The block for the same bytes in another file. */
export function movedTo(stored: Stored, { id, name }: ReleaseFile, tag: string): Stored {
  return { ...stored, github_asset_id: id, release_tag: tag, name };
}

/** What a file's tag and name say that it is a master of, where no manifest does. */
export function presumedMaster(stored: Stored): Omit<MasterFile, 'use'> {
  const stem = parseStoredName(stored.name)?.stem ?? stored.name;
  const asset = stem.replace(/-preview$/, '');
  const role = asset === stem ? 'master' : 'preview';
  return { manifest: idOfTag(stored.release_tag), asset, role, title: asset, path: '', stored };
}

type SlotName = Pick<MasterFile, 'manifest' | 'asset' | 'role'>;

/** Such as `midnight-dreaming/opening (preview)`. */
export const nameOfMaster = ({ manifest, asset, role }: SlotName): string =>
  `${manifest}/${asset}${role === 'preview' ? ' (preview)' : ''}`;

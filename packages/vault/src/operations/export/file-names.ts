// Names in an export: readable, and safe on Windows, macOS and Linux.
import { extensionOf, type Slot, type Stored } from '@label-vault/manifest';
import type { MasterFile } from '../../stored-files/master-file.ts';

const reservedOnWindows = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(\.|$))/i;

/** `%` goes too: BagIt would escape it, and sha256sum would then not find the file. */
export function safeName(text: string, longestBytes = 255): string {
  const clean = text
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}<>:"/\\|?*%]/gu, '_')
    .replace(/\s+/g, ' ');
  const { read } = new TextEncoder().encodeInto(clean, new Uint8Array(longestBytes));
  const cut = clean.slice(0, read);
  return cut.replace(/^[ .]+|[ .]+$/g, '').replace(reservedOnWindows, '$&_') || '_';
}

/**
 * Such as `files/The Night Owls - Midnight Dreaming [midnight-dreaming]/01 Opening [9f86d081].wav`. With the
 * hash in the name, new bytes never take an old copy's place.
 */
export function pathInBag(
  { manifest, asset, role, format, stored: current }: Slot,
  stored: Stored,
  place: number,
): string {
  const release = safeName([manifest.artist, manifest.title].filter(Boolean).join(' - '), 60);
  const title = safeName(`${asset.title}${asset.version ? ` (${asset.version})` : ''}`, 60);
  const extension = extensionOf(stored.name) ?? format ?? 'bin';
  const name = `${String(place).padStart(2, '0')} ${title}${role === 'preview' ? ' (preview)' : ''} [${stored.sha256.slice(0, 8)}].${extension}`;
  return `files/${release} [${manifest.id}]/${stored === current ? '' : 'previous/'}${name}`;
}

/** For a master that had left the catalogue before any export saw it. */
export function formerPathInBag({ manifest, title, role, stored }: MasterFile): string {
  const name = `${safeName(title, 60)}${role === 'preview' ? ' (preview)' : ''} [${stored.sha256.slice(0, 8)}]`;
  return `files/former/${safeName(manifest, 100)}/${name}.${extensionOf(stored.name) ?? 'bin'}`;
}

export const safePath = (path: string): string => path.replace(/[^/]+/g, (step) => safeName(step));

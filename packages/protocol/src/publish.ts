// The part of a catalogue that the platform holds.
import { createHash } from 'node:crypto';
import { byCodePoint, type Asset, type Manifest } from '@label-vault/manifest';
import { kindToSend } from './playback.ts';
import type { Prepared, PreparedByHash } from './prepared.ts';
import {
  mostEarlierMasters,
  type AssetRecord,
  type CatalogHeader,
  type CatalogRecords,
  type ManifestRecord,
} from './records.ts';
import { recordProperties } from './request-schemas.ts';

/** Such as `album` for a manifest, and `album/opening` for an asset. */
export function keyOfRecord({ manifest, id }: { manifest?: string; id: string }): string {
  return manifest === undefined ? id : `${manifest}/${id}`;
}

/** Picks the header's fields from a catalogue, or from the platform's state. */
export function headerOf(source: CatalogHeader): CatalogHeader {
  const fields = Object.entries(source).filter(([name]) => name in recordProperties.catalog);
  return Object.fromEntries(fields) as CatalogHeader;
}

export interface RecordOptions {
  /** For a check: also describes what has no file yet. */
  pending?: boolean;
  prepared?: PreparedByHash;
  /** Gives the time of an asset's last take-down. */
  takenDown?: (manifest: string, asset: string) => string | undefined;
}

function preparedFields(found: Prepared | undefined): Prepared | undefined {
  const { copy, chunks, waveform, loudness } = found ?? {};
  return (copy ?? chunks) && { copy, chunks, waveform, loudness };
}

/** An uploaded clip or, once it has been cut, the one that starts where the manifest says. */
function previewOf(
  { preview, preview_start, stored }: Asset,
  prepared: PreparedByHash | undefined,
): { clip?: AssetRecord['preview']; made?: Prepared } {
  if (preview?.stored) {
    const { file: _file, previous: _previous, ...fields } = preview;
    return {
      clip: { ...fields, stored: preview.stored },
      made: preparedFields(prepared?.get(preview.stored.sha256)),
    };
  }
  const cut = prepared?.get(stored?.sha256 ?? '')?.cuts?.find(({ start }) => start === preview_start);
  return cut ? { clip: { format: 'mp3', stored: cut.stored }, made: { chunks: cut.chunks } } : {};
}

function assetRecord(
  manifest: Manifest,
  asset: Asset,
  { pending, prepared, takenDown }: RecordOptions,
): AssetRecord {
  const { file: _file, kind: _kind, previous = [], line: _line, ...stated } = asset;
  const { preview, preview_start, bump, playback, ...fields } = stated;
  const { clip, made } = previewOf(asset, prepared);
  const master = preparedFields(prepared?.get(asset.stored?.sha256 ?? ''));
  const kind = kindToSend(asset);
  const taken_down = takenDown?.(manifest.id, asset.id);
  const earlier_masters = previous.slice(-mostEarlierMasters).map(({ sha256 }) => sha256);
  return {
    manifest: manifest.id,
    ...fields,
    ...(kind && { kind }),
    ...(taken_down && { taken_down }),
    ...(earlier_masters.length > 0 && { earlier_masters }),
    ...(playback === 'copy' && { playback }),
    ...(pending && preview && !clip && { pending_preview: true }),
    ...(pending && preview_start !== undefined && { pending_preview: true, preview_start }),
    ...(bump && Object.keys(bump).length > 0 && { bump }),
    ...(clip && { preview: clip }),
    ...((master ?? made) && { prepared: { master, preview: made } }),
  };
}

/** Listed manifests only. Pending assets are left out unless they are asked for. */
export function recordsOf(manifests: Manifest[], options: RecordOptions = {}): CatalogRecords {
  const records: CatalogRecords = { manifests: [], assets: [] };
  for (const manifest of manifests) {
    const { path: _path, line: _line, listed, assets: all, ...header } = manifest;
    const assets = all.filter(({ stored }) => options.pending === true || stored);
    if (!listed || assets.length === 0) continue;
    records.manifests.push({ ...header, order: assets.map(({ id }) => id) });
    for (const asset of assets) records.assets.push(assetRecord(manifest, asset, options));
  }
  return records;
}

/** The same text for the same value, whatever the order of its keys. */
function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return value === undefined ? '' : JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  const fields = value as Record<string, unknown>;
  const keys = Object.keys(fields).filter((key) => fields[key] !== undefined);
  const members = keys.sort().map((key) => `"${key}":${canonicalJson(fields[key])}`);
  return `{${members.join()}}`;
}

export const differs = (a: unknown, b: unknown): boolean => a !== b && canonicalJson(a) !== canonicalJson(b);

const shortDigest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);

export function digestOfRecord(record: ManifestRecord | AssetRecord): string {
  return shortDigest(canonicalJson(record));
}

/** The platform works out the same digest in SQL. */
export function digestOfManifest(own: string, assets: { id: string; digest: string }[]): string {
  const sorted = assets.toSorted((a, b) => byCodePoint(a.id, b.id));
  return shortDigest([own, ...sorted.map(({ id, digest }) => `${id}:${digest}`)].join());
}

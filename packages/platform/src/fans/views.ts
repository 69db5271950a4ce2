// A release as one caller sees it.
import {
  chunkSize,
  kindsOfRecords,
  type Kind,
  type ManifestRecord,
  type Role,
} from '@label-vault/protocol/wire';
import { mediaTypeOf } from '../proxy/media-type.ts';
import { accessTo, type Access } from './access.ts';
import type { LiveAsset } from './live-assets.ts';
import { contentOf, originalOf, streamOf, type Source } from './sources.ts';

export interface ManifestView {
  id: string;
  assets: object[];
}

export interface ViewOptions {
  now: number;
  /** They would double the size of a catalogue page. */
  waveforms: boolean;
}

function streamView({ stored, format, isCopy, chunks }: Source): object {
  const { sha256, size, duration } = stored;
  const list = chunks && { root: chunks.root, size: chunkSize };
  return { media_type: mediaTypeOf(stored, format), sha256, size, duration, copy: isCopy, chunks: list };
}

function fileView(asset: LiveAsset, role: Role, access: Access): object | undefined {
  const source = contentOf(asset, role, access) ?? originalOf(asset, role);
  if (!source) return undefined;
  const { stored, format, audit } = source;
  const { sha256, size, duration } = stored;
  const view = { format, media_type: mediaTypeOf(stored, format), sha256, size, duration, ...audit };
  if (!(role === 'master' ? access.streams : access.playsPreview)) return view;
  const stream = streamOf(asset, role, access);
  return stream ? { ...view, stream: streamView(stream) } : { ...view, preparing: true };
}

function assetView(asset: LiveAsset, access: Access, kind: Kind, { waveforms }: ViewOptions): object {
  const { record, standing } = asset;
  const {
    manifest: _manifest,
    bump: _bump,
    stored: _stored,
    taken_down: _takenDown,
    earlier_masters: _earlierMasters,
    prepared,
    ...details
  } = record;
  const can = { stream: access.streams, save: access.saves, preview: access.playsPreview };
  const preview = fileView(asset, 'preview', access);
  if (access.sees === 'teaser') {
    return { id: record.id, title: record.title, artist: record.artist, teaser: true, can, preview };
  }
  const { waveform, loudness } = (access.streams && prepared?.master) || {};
  const sound = { loudness, ...(waveforms && { waveform }) };
  return {
    ...details,
    kind,
    teaser: false,
    standing,
    can,
    ...fileView(asset, 'master', access),
    ...sound,
    preview,
  };
}

/** Returns undefined if the caller may see none of its assets. */
export function manifestView(
  { order, ...header }: ManifestRecord,
  held: LiveAsset[],
  options: ViewOptions,
): ManifestView | undefined {
  const places = new Map(order.map((id, index) => [id, index]));
  const visible = held
    .map((asset) => ({ asset, access: accessTo(asset, options.now) }))
    .filter(({ access }) => access.sees !== 'nothing')
    .sort((a, b) => (places.get(a.asset.record.id) ?? 0) - (places.get(b.asset.record.id) ?? 0));
  if (visible.length === 0) return undefined;

  const kindOf = kindsOfRecords(visible.map(({ asset }) => asset.record));
  const cover = visible.find(({ asset, access }) => access.streams && kindOf(asset.record) === 'cover');
  const { id, title, artist } = header;
  return {
    ...(visible.some(({ access }) => access.sees === 'all') ? header : { id, title, artist }),
    ...(cover && { cover: cover.asset.record.id }),
    assets: visible.map(({ asset, access }) => assetView(asset, access, kindOf(asset.record), options)),
  };
}

// A release from a sheet, laid over its manifest. It only ever adds: tracks, and details that are absent.
import type { CatalogFile } from '../catalog/catalog-file.ts';
import { fallbackRights } from '../draft/draft.ts';
import { needsPin } from '../draft/first-access.ts';
import type { AssetData, Contributor, ManifestData } from '../schema/types.ts';
import { barcodeKey } from '../values/codes.ts';
import { givesMore, withinManifest } from './entry-access.ts';
import { findEntries, idsOf } from './find-entries.ts';
import { accessFields, isOpen, isWider, type Access } from './narrowness.ts';
import type { SheetRelease } from './releases.ts';
import { releaseFields, trackFields, type TrackFields, type TrackRow } from './rows.ts';

/** Never added to an existing entry: without its own value, it inherits one that a person may have chosen. */
const neverFilledIn = ['artist', 'visibility', 'download', 'available_from', 'rights_holder'] as const;
const trackDetails = trackFields.filter((name) => !neverFilledIn.some((other) => other === name));
/** `type` goes first, where a manifest has it. */
const releaseDetails = ['type' as const, ...Object.values(releaseFields).filter((name) => name !== 'type')];

/** A value in the sheet that was not taken, because the manifest has another. */
export interface Disagreement {
  row: TrackRow;
  field: string;
  /** Set when it is about access: the entry, and which of the two gives fans more. */
  access?: { asset: string; wider: 'sheet' | 'manifest' };
}

/** Copies the named fields that `target` lacks. Returns those in which the two still differ. */
function fillIn<T extends object>(
  target: T,
  source: Partial<T>,
  names: readonly (keyof T & string)[],
): string[] {
  for (const name of names) target[name] ??= source[name] as T[typeof name];
  return names.filter((name) => source[name] !== undefined && source[name] !== target[name]);
}

function newEntry(
  catalog: CatalogFile,
  manifest: ManifestData,
  id: string,
  track: TrackFields,
  access: Access,
): AssetData {
  const inherited = { ...catalog.data.defaults, ...manifest.defaults };
  const { artist = manifest.artist, contributors = [] } = track;
  const fallback = fallbackRights(catalog, artist, inherited);
  const performer = artist ? [{ name: artist, role: 'performer' }] : [];
  const ownHolder = track.rights_holder === inherited.rights_holder ? undefined : track.rights_holder;
  const hasOwnCredits = contributors.length > 0 || artist !== manifest.artist;
  return {
    id,
    ...track,
    artist: artist === manifest.artist ? undefined : artist,
    ...access,
    rights_holder: ownHolder ?? fallback.rights_holder,
    contributors: hasOwnCredits ? [...performer, ...contributors] : fallback.contributors,
  };
}

/** An entry states only what it would not inherit. `isPinned` makes a closed one say label_only all the same. */
function ownAccess(
  { visibility = 'label_only', download, available_from }: Access,
  inherited: Access,
  isPinned: boolean,
): Access {
  const inherits =
    visibility === (inherited.visibility ?? 'label_only') && !(isPinned && visibility === 'label_only');
  return {
    visibility: inherits ? undefined : visibility,
    download: download === inherited.download ? undefined : download,
    available_from: available_from === inherited.available_from ? undefined : available_from,
  };
}

/** Fills in the entry's absent details, and names the fields in which the row differs from it. */
function mergeTrack(
  entry: AssetData,
  track: TrackFields,
  inherited: Partial<AssetData>,
  now: number,
): string[] {
  // This changes nothing for fans today, and holds when the entry is published.
  if (!isOpen({ ...inherited, ...entry }) && isWider(inherited, track, 'available_from', now)) {
    entry.available_from ??= track.available_from;
  }
  const resolved = { ...inherited, ...entry };
  const isCredited = ({ name, role }: Contributor): boolean =>
    resolved.contributors?.some((one) => one.name === name && one.role === role) ?? false;
  entry.preview ??= track.preview;
  const keepsCut = track.preview && entry.preview?.start !== undefined && !entry.preview.file;
  return [
    ...(keepsCut ? ['preview'] : []),
    ...fillIn(entry, track, trackDetails),
    ...neverFilledIn.filter((name) => track[name] !== undefined && track[name] !== resolved[name]),
    ...(track.contributors?.every(isCredited) === false ? ['contributors'] : []),
  ];
}

function disagreement(
  row: TrackRow,
  field: string,
  entry: AssetData,
  inherited: Access,
  now: number,
): Disagreement {
  const accessField = accessFields.find((one) => one === field);
  if (!accessField) return { row, field };
  const resolved = { ...inherited, ...entry };
  const asked = { ...resolved, [accessField]: row.track[accessField] };
  if (givesMore(resolved, asked, now)) return { row, field, access: { asset: entry.id, wider: 'manifest' } };
  return givesMore(asked, resolved, now)
    ? { row, field, access: { asset: entry.id, wider: 'sheet' } }
    : { row, field };
}

export function mergeRelease(
  catalog: CatalogFile,
  manifest: ManifestData,
  { fields, rows, plainTitle }: SheetRelease,
  now: number,
): Disagreement[] {
  manifest.assets ??= [];
  const { assets } = manifest;
  const entries = findEntries(rows, assets);
  const ids = idsOf(
    rows.filter((row) => !entries.has(row)),
    new Set(assets.map(({ id }) => id)),
  );
  const ofRelease = fillIn(manifest, fields, releaseDetails)
    .filter((name) => name !== 'upc' || barcodeKey(manifest.upc) !== barcodeKey(fields.upc))
    .filter((name) => name !== 'title' || manifest.title !== plainTitle)
    .map((name) => `the release's ${name}`);
  const inherited = { artist: manifest.artist, ...catalog.data.defaults, ...manifest.defaults };
  const catalogDefaults = catalog.data.defaults ?? {};
  const before = { ...manifest, assets: [...assets] };
  const pinsAll = needsPin(before, catalogDefaults);
  // A row that says label_only where others do not is held back on purpose, and must stay so when they are published.
  const singlesOut = rows.some(({ track }) => track.visibility !== 'label_only');

  function add(row: TrackRow): AssetData {
    const isPinned = pinsAll || (singlesOut && row.track.visibility === 'label_only');
    const access = ownAccess(withinManifest(row.track, before, catalogDefaults, now), inherited, isPinned);
    const entry = newEntry(catalog, manifest, ids.get(row) ?? '', row.track, access);
    assets.push(entry);
    return entry;
  }

  return rows.flatMap((row, index) => {
    const present = entries.get(row);
    const entry = present ?? add(row);
    const differing = present
      ? mergeTrack(entry, row.track, inherited, now)
      : accessFields.filter(
          (name) =>
            row.track[name] !== undefined &&
            row.track[name] !== (entry[name] ?? inherited[name] ?? 'label_only'),
        );
    return [...(index === 0 ? ofRelease : []), ...differing].map((field) =>
      disagreement(row, field, entry, inherited, now),
    );
  });
}

// A release from a sheet, laid over its manifest. It only ever adds: tracks, and details that are absent.
import type { CatalogFile } from '../catalog/catalog-file.ts';
import { fallbackRights } from '../draft/draft.ts';
import type { AssetData, ManifestData } from '../schema/types.ts';
import { claimId, idFrom } from '../values/ids.ts';
import { comparable, pairUp, type SheetRelease } from './releases.ts';
import type { TrackFields, TrackRow } from './rows.ts';

/** Access and rights are not among them: on an entry that exists, leaving one out is a decision too. */
const releaseDetails = [
  'title',
  'artist',
  'release_date',
  'upc',
  'catalog_number',
  'p_line',
  'c_line',
] as const;
const trackDetails = [
  'title',
  'file',
  'version',
  'disc',
  'track',
  'position',
  'isrc',
  'iswc',
  'explicit',
] as const;

/** A value in the sheet that was not taken, because the manifest has another. */
export interface Disagreement {
  row: TrackRow;
  field: string;
}

function fillIn<T extends object>(
  target: T,
  source: Partial<T>,
  names: readonly (keyof T & string)[],
): string[] {
  for (const name of names) target[name] ??= source[name] as T[typeof name];
  return names.filter((name) => source[name] !== undefined && source[name] !== target[name]);
}

/** Repeated titles are numbered in the sheet's order, after every title that is its own id has had it. */
function idsOf(rows: TrackRow[], taken: Set<string>): Map<TrackRow, string> {
  const natural = rows.map(
    (row) => [row, idFrom([row.track.title, row.track.version].filter(Boolean).join(' '))] as const,
  );
  const ids = new Map<TrackRow, string>();
  for (const [row, id] of natural) if (!taken.has(id)) ids.set(row, claimId(id, taken));
  for (const [row, id] of natural) if (!ids.has(row)) ids.set(row, claimId(id, taken));
  return ids;
}

function findEntries(rows: TrackRow[], assets: AssetData[]): Map<TrackRow, AssetData> {
  const firstIds = idsOf(rows, new Set());
  const by = (
    key: (track: TrackFields) => string | undefined,
  ): [(row: TrackRow) => string | undefined, typeof key] => [({ track }) => key(track), key];
  return pairUp<TrackRow, AssetData>(rows, assets, [
    by(({ file }) => file && comparable(file)),
    by(({ title, isrc }) => isrc && comparable(title, isrc)),
    by(({ title, version, disc, track, position }) =>
      (track ?? position) === undefined ? undefined : comparable(title, version, disc, track, position),
    ),
    [
      (row) => firstIds.get(row),
      ({ id }) => id,
      ({ track }, { title }) => comparable(track.title) === comparable(title),
    ],
    by(({ title, version }) => comparable(title, version)),
    [(row) => firstIds.get(row), ({ id }) => id],
    by(({ isrc }) => isrc),
  ]);
}

function newEntry(catalog: CatalogFile, manifest: ManifestData, id: string, track: TrackFields): AssetData {
  const inherited = { ...catalog.data.defaults, ...manifest.defaults };
  const { artist = manifest.artist, contributors = [], visibility = 'label_only' } = track;
  const fallback = fallbackRights(catalog, artist, inherited);
  const performer = artist ? [{ name: artist, role: 'performer' }] : [];
  return {
    id,
    ...track,
    artist: artist === manifest.artist ? undefined : artist,
    visibility: visibility === inherited.visibility ? undefined : visibility,
    rights_holder:
      track.rights_holder === inherited.rights_holder
        ? fallback.rights_holder
        : (track.rights_holder ?? fallback.rights_holder),
    contributors:
      contributors.length > 0 || artist !== manifest.artist
        ? [...performer, ...contributors]
        : fallback.contributors,
  };
}

export function mergeRelease(
  catalog: CatalogFile,
  manifest: ManifestData,
  { fields, rows }: SheetRelease,
): Disagreement[] {
  const assets = (manifest.assets ??= []);
  const entries = findEntries(rows, assets);
  const ids = idsOf(
    rows.filter((row) => !entries.has(row)),
    new Set(assets.map(({ id }) => id)),
  );
  const inherited = { ...catalog.data.defaults, ...manifest.defaults };
  const ofRelease = fillIn(manifest, fields, releaseDetails);

  return rows.flatMap((row, index) => {
    const entry = entries.get(row);
    if (!entry) assets.push(newEntry(catalog, manifest, ids.get(row) ?? '', row.track));
    const access = (['visibility', 'download', 'available_from', 'rights_holder'] as const).filter(
      (name) =>
        entry && row.track[name] !== undefined && row.track[name] !== (entry[name] ?? inherited[name]),
    );
    const differing = [
      ...(index === 0 ? ofRelease.map((name) => `the release's ${name}`) : []),
      ...(entry ? fillIn(entry, row.track, trackDetails) : []),
      ...access,
    ];
    return differing.map((field) => ({ row, field }));
  });
}

// Rows gathered into releases, and each release tied to a manifest: one that exists, or a new id.
import type { Manifest } from '../catalog/model.ts';
import { groupBy } from '../group-by.ts';
import { errorAt, warningAt, type Problem } from '../problem.ts';
import { claimId, idFrom } from '../values/ids.ts';
import { excerpt } from '../values/reader.ts';
import type { ReleaseFields, TrackRow } from './rows.ts';

export interface SheetRelease {
  fields: ReleaseFields;
  rows: TrackRow[];
}

export const matchKey = (...texts: (string | number | undefined)[]): string =>
  texts.map((text = '') => String(text).normalize().toLowerCase().replace(/\s+/g, ' ')).join('\n');

/** Splits rows by a field that may be filled in only where it changes. */
function splitBy(rows: TrackRow[], field: 'artist' | 'upc'): TrackRow[][] {
  let last = rows.find(({ release }) => release[field])?.release[field];
  const groups = groupBy(rows, ({ release }) => {
    last = release[field] ?? last;
    return matchKey(last);
  });
  return [...groups.values()];
}

function agreedFields(file: string, rows: TrackRow[], problems: Problem[]): ReleaseFields {
  const agreed: Record<string, string | undefined> = {};
  for (const { release, row, line } of rows) {
    for (const [name, value] of Object.entries(release) as [string, string | undefined][]) {
      agreed[name] ??= value;
      if (value === undefined || matchKey(value) === matchKey(agreed[name])) continue;
      const cause = `Row ${row} gives ${excerpt(release.title)} the ${name} ${excerpt(value)}, and an earlier row gave it ${excerpt(agreed[name] ?? '')}.`;
      const remedy = `Make them agree, give two releases two barcodes, or leave the column out with --map "COLUMN=ignore".`;
      problems.push(errorAt(file, line, { cause, remedy }));
    }
  }
  return agreed as unknown as ReleaseFields;
}

export function gatherReleases(file: string, rows: TrackRow[], problems: Problem[]): SheetRelease[] {
  const groups = [...groupBy(rows, ({ release }) => matchKey(release.title)).values()]
    .flatMap((group) => splitBy(group, 'artist'))
    .flatMap((group) => splitBy(group, 'upc'));
  return groups.map((group) => {
    const fields = agreedFields(file, group, problems);
    const artists = new Set(group.flatMap(({ track }) => track.artist ?? []));
    if (fields.artist === undefined && artists.size > 1) {
      const cause = `${excerpt(fields.title)} has tracks by ${artists.size} artists and no album artist, so it is taken for one compilation.`;
      const remedy = 'If these are separate releases, add a column Album Artist.';
      problems.push(warningAt(file, group[0]?.line, { cause, remedy }));
      fields.type ??= 'compilation';
      fields.artist = 'Various Artists';
    }
    fields.artist ??= [...artists][0];
    return { fields, rows: group };
  });
}

/** From shortest to most exact. None depends on the order of the rows. */
function candidateIds({ title, artist = '', upc = '' }: ReleaseFields): string[] {
  const id = idFrom(title);
  const withArtist = idFrom(`${title} ${artist}`.trim());
  return [id, withArtist, upc ? `${withArtist}-${upc}` : withArtist];
}

/** A key for each side, and a further test of a pair whose keys are equal. */
export type Pairing<A, B> = [
  (a: A) => string | undefined,
  (b: B) => string | undefined,
  ((a: A, b: B) => boolean)?,
];

/** Pairs each of `wanted` with one of `present` at most, by the first of `keys` on which they agree. */
export function pairUp<A, B>(wanted: A[], present: B[], keys: Pairing<A, B>[]): Map<A, B> {
  const pairs = new Map<A, B>();
  const taken = new Set<B>();
  for (const [keyOfWanted, keyOfPresent, fits = () => true] of keys) {
    const byKey = groupBy(present, keyOfPresent);
    for (const a of wanted.filter((one) => !pairs.has(one))) {
      const key = keyOfWanted(a);
      const b =
        key === undefined ? undefined : byKey.get(key)?.find((one) => !taken.has(one) && fits(a, one));
      if (b === undefined) continue;
      pairs.set(a, b);
      taken.add(b);
    }
  }
  return pairs;
}

/** A person may have changed a title or an artist since the last import, so an id and the tracks count too. */
export function findManifests(releases: SheetRelease[], manifests: Manifest[]): Map<SheetRelease, Manifest> {
  const sameBarcode = ({ fields }: SheetRelease, { upc }: Manifest): boolean =>
    !fields.upc || !upc || fields.upc === upc;
  const sharesTracks = ({ rows }: SheetRelease, { assets }: Manifest): boolean => {
    const isrcsAndFiles = new Set(assets.flatMap(({ isrc, file }) => [isrc, file]).filter(Boolean));
    const ids = new Set(assets.flatMap(({ id, title }) => [id, idFrom(title)]));
    const sameTitles = rows.filter(({ track }) => ids.has(idFrom(track.title)));
    return (
      sameTitles.some(({ track }) => isrcsAndFiles.has(track.isrc) || isrcsAndFiles.has(track.file)) ||
      (sameTitles.length >= 3 && sameTitles.length * 2 > rows.length)
    );
  };
  const sameArtist = ({ fields }: SheetRelease, { artist, assets }: Manifest): boolean => {
    if (fields.artist === undefined || artist === undefined) return true;
    const performers = assets
      .flatMap((asset) => asset.contributors)
      .filter(({ role }) => role === 'performer');
    const names = [artist, ...performers.map(({ name }) => name)];
    return names.some((name) => matchKey(name) === matchKey(fields.artist));
  };
  const isSame = (release: SheetRelease, manifest: Manifest): boolean =>
    sameBarcode(release, manifest) && (sameArtist(release, manifest) || sharesTracks(release, manifest));
  const byId = (level: number): Pairing<SheetRelease, Manifest> => [
    ({ fields }) => candidateIds(fields)[level],
    ({ id }) => id,
    isSame,
  ];
  return pairUp(releases, manifests, [
    [({ fields }) => fields.upc, ({ upc }) => upc],
    [
      ({ fields }) => matchKey(fields.title, fields.artist),
      ({ title, artist }) => matchKey(title, artist),
      sameBarcode,
    ],
    byId(2),
    byId(1),
    byId(0),
  ]);
}

/** Gives each release the shortest of its candidate ids that no other release could have. */
export function newIds(releases: SheetRelease[], taken: Set<string>): Map<SheetRelease, string> {
  const candidates = releases.flatMap(({ fields }) => [...new Set(candidateIds(fields))]);
  const claims = groupBy(candidates, (id) => id);
  const chosen = new Map<SheetRelease, string>();
  for (const release of releases) {
    const ids = candidateIds(release.fields);
    const unique = ids.find((id) => claims.get(id)?.length === 1 && !taken.has(id));
    chosen.set(release, claimId(unique ?? ids.at(-1) ?? '', taken));
  }
  return chosen;
}

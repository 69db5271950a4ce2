// What one commit changed, in a label's words.
import type { Manifest } from '@label-vault/manifest';
import {
  diffRecords,
  inReadingOrder,
  recordsOf,
  type CatalogRecords,
  type Change,
} from '@label-vault/protocol';
import type { CatalogState } from './follow.ts';
import { nameOfTrack, type Identity, type Release, type Track } from './identity.ts';

export interface HistoryChange extends Omit<Change, 'kind'> {
  kind: Change['kind'] | 'renamed' | 'retired' | 'unretired';
  /** With `renamed`: the MANIFEST or MANIFEST/ASSET that it was. */
  from?: string;
  /** With `retired` and `unretired`. */
  sha256?: string;
  /** With `retired`: who gave it up and when, which a squashed or rebased commit no longer shows. */
  by?: string;
  at?: string;
}

export interface Finding<C = HistoryChange> {
  change: C;
  /** The releases and tracks in whose history it belongs. */
  about: Identity[];
}

/** An unlisted manifest and a pending asset have a history too. */
const recordsFor = (manifest: Manifest): CatalogRecords =>
  recordsOf([{ ...manifest, listed: true }], { pending: true });

/** The record of `track` under the ids of `namesake`, so that a rename is no difference. */
function trackRecord(track: Track | undefined, namesake: Track): CatalogRecords {
  const assets = track ? [{ ...track.asset, id: namesake.asset.id }] : [];
  return { manifests: [], assets: recordsFor({ ...namesake.release.manifest, assets }).assets };
}

function trackChanges(old: Track | undefined, now: Track | undefined, latest: Track): Finding<Change>[] {
  const about = [latest.identity, latest.release.identity, ...(old ? [old.release.identity] : [])];
  return diffRecords(trackRecord(old, latest), trackRecord(now, latest)).changes.map((change) => ({
    change,
    about,
  }));
}

function releaseChanges(old: Release, now: Release, oldTracks: Map<Track, Track>): Finding<Change>[] {
  const staying = [...oldTracks].filter(([track, was]) => track.release === now && was.release === old);
  const newIds = new Map(staying.map(([track, was]) => [was.asset, track.asset.id]));
  const assets = old.manifest.assets.map((asset) => ({ ...asset, id: newIds.get(asset) ?? '' }));
  const header = (manifest: Manifest): CatalogRecords => ({ ...recordsFor(manifest), assets: [] });
  const { changes } = diffRecords(
    header({ ...old.manifest, id: now.manifest.id, assets }),
    header(now.manifest),
  );
  return changes.map((change) => ({ change, about: [now.identity] }));
}

/** A change to a release that each of its tracks shows too. */
export function aboutWholeRelease(
  release: Release,
  { tracks }: CatalogState,
  change: Pick<HistoryChange, 'kind' | 'description'> & Partial<HistoryChange>,
): Finding {
  const { id: manifest, title } = release.manifest;
  const own = tracks.present.filter((track) => track.release === release);
  return {
    change: { manifest, title, widens: false, pending: false, ...change },
    about: [release, ...own].map(({ identity }) => identity),
  };
}

function releaseRenamed(old: Release, now: Release, state: CatalogState): Finding[] {
  const from = old.manifest.id;
  if (from === now.manifest.id) return [];
  return [aboutWholeRelease(now, state, { kind: 'renamed', description: `is renamed from ${from}`, from })];
}

function listingChanged(old: Release, now: Release, state: CatalogState): Finding[] {
  const { listed } = now.manifest;
  if (old.manifest.listed === listed) return [];
  const description = listed ? 'is listed in the catalogue' : 'is no longer listed in the catalogue';
  return [
    aboutWholeRelease(now, state, { kind: listed ? 'added' : 'withdrawn', widens: listed, description }),
  ];
}

function trackRenamed(old: Track, now: Track): Finding[] {
  const { manifest } = now.release;
  const { id, title, stored } = now.asset;
  const hasMoved = !old.release.identity.is(now.release.identity);
  if (!hasMoved && old.asset.id === id) return [];
  const from = nameOfTrack(old);
  const description = hasMoved
    ? `moves from ${from} to ${nameOfTrack(now)}`
    : `is renamed from ${old.asset.id}`;
  return [
    {
      change: {
        manifest: manifest.id,
        asset: id,
        title,
        kind: 'renamed',
        widens: false,
        description,
        pending: !stored,
        from,
      },
      about: [now.identity, now.release.identity, old.release.identity],
    },
  ];
}

function changesSince(parent: CatalogState, index: number, state: CatalogState): Finding[] {
  const oldReleases = state.releases.pairs[index] ?? new Map<Release, Release>();
  const oldTracks = state.tracks.pairs[index] ?? new Map<Track, Track>();
  const newTracks = new Map([...oldTracks].map(([now, old]) => [old, now]));
  const edits = [
    ...parent.tracks.present.flatMap((old) =>
      trackChanges(old, newTracks.get(old), newTracks.get(old) ?? old),
    ),
    ...state.tracks.present
      .filter((now) => !oldTracks.has(now))
      .flatMap((now) => trackChanges(undefined, now, now)),
    ...[...oldReleases].flatMap(([now, old]) => releaseChanges(old, now, oldTracks)),
  ];
  return [
    ...[...oldReleases, ...state.releases.returned].flatMap(([now, old]) => releaseRenamed(old, now, state)),
    ...[...oldTracks, ...state.tracks.returned].flatMap(([now, old]) => trackRenamed(old, now)),
    ...[...oldReleases].flatMap(([now, old]) => listingChanged(old, now, state)),
    ...edits.sort((a, b) => inReadingOrder(a.change, b.change)),
  ];
}

/** A merge is credited only with what none of its parents had. */
export function changesIn(state: CatalogState, parents: CatalogState[]): Finding[] {
  const [first = [], ...others] = parents.map((parent, index) => changesSince(parent, index, state));
  const keyOf = ({ change: { manifest, asset, kind } }: Finding): string => [manifest, asset, kind].join();
  return first.filter((own) => others.every((theirs) => theirs.some((one) => keyOf(one) === keyOf(own))));
}

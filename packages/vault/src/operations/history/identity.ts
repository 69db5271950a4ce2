// Which release or track of one commit is which of the next. Ids can change, so hashes decide first.
import { storedBlocksOf, type Asset, type Manifest } from '@label-vault/manifest';

/** One release or one track, through all of its ids. */
export class Identity {
  private earlier?: Identity;

  /** Records that this has turned out to be something that had left the catalogue. */
  continues(earlier: Identity): void {
    if (!this.is(earlier)) this.first().earlier = earlier;
  }

  is(other: Identity): boolean {
    return this.first() === other.first();
  }

  private first(): Identity {
    return this.earlier?.first() ?? this;
  }
}

export interface Release {
  identity: Identity;
  manifest: Manifest;
}

export interface Track {
  identity: Identity;
  release: Release;
  asset: Asset;
}

export const nameOfTrack = ({ release, asset }: Track): string => `${release.manifest.id}/${asset.id}`;

type Rule<T> = (old: T, now: T) => boolean;

/** Returns the old for each new that has one. An earlier rule wins, and nothing is paired twice. */
function pairUp<T>(before: T[], after: T[], rules: Rule<T>[]): Map<T, T> {
  const pairs = new Map<T, T>();
  const unpaired = new Set(before);
  for (const rule of rules) {
    for (const now of after.filter((one) => !pairs.has(one))) {
      const old = [...unpaired].find((one) => rule(one, now));
      if (!old) continue;
      pairs.set(now, old);
      unpaired.delete(old);
    }
  }
  return pairs;
}

const hashesOfRelease = ({ manifest }: Release): string[] =>
  storedBlocksOf([manifest]).map(({ sha256 }) => sha256);
const sameId: Rule<Release> = (old, now) => old.manifest.id === now.manifest.id;
const sameName: Rule<Release> = (old, now) => old.manifest.title === now.manifest.title;

/** The part of the larger release's files that both have. */
function overlap(old: Release, now: Release): number {
  const [before, after] = [new Set(hashesOfRelease(old)), new Set(hashesOfRelease(now))];
  return [...before].filter((hash) => after.has(hash)).length / Math.max(before.size, after.size, 1);
}

export function pairReleases(before: Release[], after: Release[]): Map<Release, Release> {
  const isStillThere = (old: Release): boolean => after.some((now) => sameId(old, now) && sameName(old, now));
  const wasThere = (now: Release): boolean => before.some((old) => sameId(old, now) && sameName(old, now));
  const isAlike: Rule<Release> = (old, now) => sameName(old, now) || overlap(old, now) > 0;
  return pairUp(before, after, [
    (old, now) => sameId(old, now) && overlap(old, now) > 0,
    (old, now) => overlap(old, now) > 0.5 && !isStillThere(old) && !wasThere(now),
    (old, now) => sameId(old, now) && (sameName(old, now) || hashesOfRelease(old).length === 0),
    (old, now) => old.manifest.path === now.manifest.path && isAlike(old, now),
  ]);
}

/** `gone` have left the catalogue in earlier commits, the latest first. */
export function pairReturningReleases(gone: Release[], added: Release[]): Map<Release, Release> {
  return pairUp(gone, added, [
    (old, now) => overlap(old, now) > 0.5,
    (old, now) => sameId(old, now) && (sameName(old, now) || overlap(old, now) > 0),
  ]);
}

export const hashesOfTrack = ({ asset: { stored, previous = [] } }: Track): string[] =>
  (stored ? [stored, ...previous] : previous).map(({ sha256 }) => sha256);

const sameRelease: Rule<Track> = (old, now) => old.release.identity.is(now.release.identity);
const samePlace: Rule<Track> = (old, now) => old.asset.id === now.asset.id && sameRelease(old, now);
const sameTitle: Rule<Track> = (old, now) => old.asset.title === now.asset.title;
const sameFile: Rule<Track> = (old, now) => old.asset.file === now.asset.file;
const keepsMaster: Rule<Track> = ({ asset: { stored } }, now) =>
  stored !== undefined && hashesOfTrack(now).includes(stored.sha256);

export function pairTracks(before: Track[], after: Track[]): Map<Track, Track> {
  // An entry that keeps its id and title and gets another's master has been given a new file, not a new id.
  const wasThere = (now: Track): boolean => before.some((old) => samePlace(old, now) && sameTitle(old, now));
  const followsHash: Rule<Track> = (old, now) => keepsMaster(old, now) && !wasThere(now);
  const lacksHash: Rule<Track> = (old, now) => !old.asset.stored || !now.asset.stored;
  return pairUp(before, after, [
    (old, now) => samePlace(old, now) && keepsMaster(old, now),
    (old, now) => followsHash(old, now) && old.asset.id === now.asset.id,
    (old, now) => followsHash(old, now) && sameRelease(old, now),
    followsHash,
    // With another master, another title and another file, it is another song that has taken the id.
    (old, now) => samePlace(old, now) && (!old.asset.stored || sameTitle(old, now) || sameFile(old, now)),
    (old, now) =>
      lacksHash(old, now) &&
      sameRelease(old, now) &&
      (old.asset.file ? sameFile(old, now) : sameTitle(old, now)),
  ]);
}

/** `gone` have left the catalogue, the latest first. `added` are new, or have just got their first master. */
export function pairReturningTracks(gone: Track[], added: Track[]): Map<Track, Track> {
  return pairUp(gone, added, [
    (old, now) => keepsMaster(old, now) && samePlace(old, now),
    keepsMaster,
    (old, now) => samePlace(old, now) && sameTitle(old, now),
  ]);
}

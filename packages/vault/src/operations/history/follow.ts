// Carries the identity of each release and track from commit to commit.
import type { Manifest } from '@label-vault/manifest';
import {
  Identity,
  pairReleases,
  pairReturningReleases,
  pairReturningTracks,
  pairTracks,
  type Release,
  type Track,
} from './identity.ts';
import type { Revision } from './revisions.ts';

export interface Followed<T> {
  present: T[];
  /** Those that have left the catalogue, as they last were, the latest first. */
  gone: T[];
  /** For each parent commit, what each present one was there. */
  pairs: Map<T, T>[];
  /** Those that have come back in this commit, each with what it was when it left. */
  returned: Map<T, T>;
}

export interface CatalogState {
  releases: Followed<Release>;
  tracks: Followed<Track>;
  /** The manifests that cannot be read at this commit. They count as they last were. */
  unread: Manifest[];
}

const nothing = <T>(): Followed<T> => ({ present: [], gone: [], pairs: [], returned: new Map() });
/** What a first commit is compared with. */
export const emptyState: CatalogState = { releases: nothing(), tracks: nothing(), unread: [] };

interface Rules<T> {
  pair: (before: T[], after: T[]) => Map<T, T>;
  pairReturning: (gone: T[], added: T[]) => Map<T, T>;
  /** Of what it was in the parents of a merge, which does it take after? */
  takesAfter: (old: T, now: T) => boolean;
  isAdded: (old: T | undefined, now: T) => boolean;
}

const releaseRules: Rules<Release> = {
  pair: pairReleases,
  pairReturning: pairReturningReleases,
  takesAfter: ({ manifest: old }, { manifest: now }) => old.id === now.id && old.title === now.title,
  isAdded: (old) => !old,
};

const trackRules: Rules<Track> = {
  pair: pairTracks,
  pairReturning: pairReturningTracks,
  takesAfter: ({ asset: old }, { asset: now }) =>
    old.title === now.title && old.stored?.sha256 === now.stored?.sha256,
  isAdded: (old, now) => !old || (!old.asset.stored && now.asset.stored !== undefined),
};

/** Gives each of `present` the identity that it had before, if it had one. */
function follow<T extends Release | Track>(
  parents: Followed<T>[],
  present: T[],
  rules: Rules<T>,
): Followed<T> {
  const pairs = parents.map((parent) => rules.pair(parent.present, present));
  const added: T[] = [];
  for (const now of present) {
    const candidates = pairs.flatMap((pair) => pair.get(now) ?? []);
    const old = candidates.find((one) => rules.takesAfter(one, now)) ?? candidates[0];
    if (old) now.identity = old.identity;
    if (rules.isAdded(old, now)) added.push(now);
  }
  const earlier = new Set([...parents.flatMap((one) => one.present), ...parents.flatMap((one) => one.gone)]);
  const gone = [...earlier].filter(({ identity }) => !present.some((now) => now.identity.is(identity)));
  const returned = rules.pairReturning(gone, added);
  for (const [now, old] of returned) now.identity.continues(old.identity);
  return { present, gone, pairs, returned };
}

export function stateAfter({ manifests, unreadable }: Revision, parents: CatalogState[]): CatalogState {
  const isAbsent = (old: Manifest): boolean =>
    !manifests.some(({ id, path }) => id === old.id || path === old.path);
  const before = (parents[0] ?? emptyState).releases.present.map(({ manifest }) => manifest);
  const unread = unreadable.length > 0 ? before.filter(isAbsent) : [];
  const releases = follow(
    parents.map((parent) => parent.releases),
    [...manifests, ...unread].map((manifest) => ({ identity: new Identity(), manifest })),
    releaseRules,
  );
  const tracks = follow(
    parents.map((parent) => parent.tracks),
    releases.present.flatMap((release) =>
      release.manifest.assets.map((asset) => ({ identity: new Identity(), release, asset })),
    ),
    trackRules,
  );
  return { releases, tracks, unread };
}

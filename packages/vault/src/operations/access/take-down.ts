// Closes a release, or one entry, to fans. No mistake in any manifest and no state of the clone stops it.
import { collectingProblems, statedAccess } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { historyOf, openDefaultBranch, type Branch, type CommitOptions } from '../../commit/branch.ts';
import { heldDownPath, heldDownText } from '../../stored-files/take-down-records.ts';
import { TakeDownTimes } from '../../stored-files/take-down-times.ts';
import { closeEntry, closeRelease } from './close.ts';
import { findInHistory } from './earlier-manifests.ts';
import { editRelease } from './edit-release.ts';
import { landAccess, type AccessPlan } from './land-access.ts';
import { entriesOf } from './release.ts';
import { fanChanges, type AccessResult } from './result.ts';
import { manifestOf, nameOfTarget, noSuchTarget, readTarget, type Names, type Target } from './target.ts';

export interface TakeDownRequest extends CommitOptions {
  /** MANIFEST or MANIFEST/ASSET. */
  target: string;
  dryRun: boolean;
  /** The assets that live private links open, if the platform has said. */
  linked?: string[] | undefined;
}

/** A recording can be on a single too, or be there still under a new id. */
function openElsewhere({ catalog }: Snapshot, target: Target, manifest: Names | undefined): string[] {
  const isTarget = (id: string, asset: string): boolean =>
    id === target.manifest && asset === (target.asset ?? asset);
  const masters = new Set(
    manifest?.assets.flatMap(({ id, stored }) =>
      stored && isTarget(target.manifest, id) ? stored.sha256 : [],
    ),
  );
  return catalog.manifests
    .filter(({ listed }) => listed)
    .flatMap(({ id, assets }) =>
      assets
        .filter(
          ({ stored, visibility }) => stored && masters.has(stored.sha256) && visibility !== 'label_only',
        )
        .flatMap((asset) => (isTarget(id, asset.id) ? [] : `${id}/${asset.id}`)),
    );
}

function editing(snapshot: Snapshot, target: Target, now: number): AccessPlan | undefined {
  const manifest = manifestOf(target, snapshot.catalog.manifests);
  // Of two files with one id, the one that was not edited may be the one that is kept.
  const copies = statedAccess(snapshot.source).filter(({ id }) => id === target.manifest);
  if (!manifest || copies.length > 1) return undefined;
  const { before, after, rewrites, records } = editRelease(snapshot, manifest, (release) => {
    const entry = entriesOf(release).find(({ id }) => id === target.asset);
    if (entry) closeEntry(release, entry);
    else closeRelease(release);
  });
  return {
    change: { message: `Take down ${nameOfTarget(target)}`, rewrites, records },
    result: { ...target, ...fanChanges(before, after, now), left: [], restored: false, held: false },
  };
}

function holding(snapshot: Snapshot, target: Target): AccessPlan {
  const path = heldDownPath(target.manifest, target.asset);
  const records = new Map(snapshot.source.has(path) ? [] : [[path, Buffer.from(heldDownText)]]);
  return {
    change: { message: `Take down ${nameOfTarget(target)}`, rewrites: new Map(), records },
    result: { ...target, gained: [], lost: [], left: [], restored: false, held: true },
  };
}

/** `earlier` is the target's manifest as it last was, if no readable one has the target now. */
export function planTakeDown(snapshot: Snapshot, target: Target, now: number, earlier?: Names): AccessPlan {
  const { change, result } =
    collectingProblems([], () => editing(snapshot, target, now)) ?? holding(snapshot, target);
  const manifest = manifestOf(target, snapshot.catalog.manifests) ?? earlier;
  return { change, result: { ...result, elsewhere: openElsewhere(snapshot, target, manifest) } };
}

/** Links open what is closed to fans, so the time is recorded unless nothing closes and the target is known to have none. */
function endingLinks(
  { change, result }: AccessPlan,
  snapshot: Snapshot,
  now: number,
  linked?: string[],
): AccessPlan {
  const { manifest, asset } = result;
  const present =
    snapshot.catalog.manifests.find(({ id }) => id === manifest)?.assets.map(({ id }) => id) ?? [];
  // A linked id that the manifest no longer has may be the target's own, from before a rename.
  const mayBeTarget = ([release, id = '']: string[]): boolean =>
    release === manifest && (id === (asset ?? id) || !present.includes(id));
  const ofTarget = linked?.filter((key) => mayBeTarget(key.split('/')));
  const ended = ofTarget?.filter((key) => asset === undefined || key === `${manifest}/${asset}`);
  const records = new Map(change.records);
  const closes = result.lost.length > 0 || records.size > 0;
  if (closes || ofTarget?.length !== 0) {
    records.set(...new TakeDownTimes(snapshot).newRecord(manifest, asset, now));
  }
  return { change: { ...change, records }, result: { ...result, links_ended: ended } };
}

async function findTarget(
  adapters: Adapters,
  branch: Branch,
  typed: string,
): Promise<{ target: Target; manifest?: Names }> {
  const { manifests } = branch.snapshot.catalog;
  const target = readTarget(typed, manifests);
  if (manifestOf(target, manifests)) return { target };
  const tip = await historyOf(adapters, branch);
  const found = tip ? await findInHistory(adapters, tip, typed) : undefined;
  if (!found) throw noSuchTarget(typed, manifests);
  return found;
}

export async function takeDown(adapters: Adapters, request: TakeDownRequest): Promise<AccessResult> {
  const branch = await openDefaultBranch(adapters, request);
  const { target, manifest } = await findTarget(adapters, branch, request.target);
  const now = adapters.clock.now();
  return landAccess(adapters, branch, request.dryRun, (snapshot) =>
    endingLinks(planTakeDown(snapshot, target, now, manifest), snapshot, now, request.linked),
  );
}

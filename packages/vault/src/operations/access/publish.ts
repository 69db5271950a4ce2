// Opens a release, or one entry, to fans.
import {
  allProblems,
  catalogPaths,
  isError,
  throwErrorAt,
  throwIfErrors,
  type Manifest,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { historyOf, openBranch, type Branch, type CommitOptions } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
import { TakeDownTimes } from '../../stored-files/take-down-times.ts';
import { accessHistory, adoptLastOpenState, type AccessHistory } from './closed-by-hand.ts';
import { editRelease } from './edit-release.ts';
import { landAccess, type AccessPlan } from './land-access.ts';
import { noteDraftPins } from './open.ts';
import { addPreviews } from './previews.ts';
import { publishEntry, publishRelease, type AskedAccess } from './publish-edit.ts';
import { entriesOf } from './release.ts';
import { embargoOn, fanChanges, leftClosed, unprepared, type AccessResult } from './result.ts';
import { manifestOf, nameOfTarget, noSuchTarget, readTarget, type Target } from './target.ts';

export interface PublishRequest extends CommitOptions {
  /** MANIFEST or MANIFEST/ASSET. */
  target: string;
  access: AskedAccess;
  dryRun: boolean;
}

/** With an error anywhere the sync would refuse, and the release would open on whatever day that was mended. */
function findPublishable({ catalog }: Snapshot, typed: string): { target: Target; manifest: Manifest } {
  throwIfErrors(allProblems(catalog).filter(isError));
  const target = readTarget(typed, catalog.manifests);
  const manifest = manifestOf(target, catalog.manifests);
  if (!manifest) throw noSuchTarget(typed, catalog.manifests);
  if (!manifest.listed) {
    throwErrorAt(manifest.path, manifest.line, {
      cause: 'The catalogue does not list this manifest, so it cannot be published.',
      remedy: 'Add it under releases or drops in manifests/catalog.yml, and publish again.',
    });
  }
  return { target, manifest };
}

/** A manifest that is only here, or is edited here, is not what fans would get. */
function refuseUncommitted({ uncommitted }: Branch, manifestPath: string): void {
  const path = [manifestPath, ...catalogPaths].find((one) => uncommitted.has(one));
  if (!path) return;
  throw new VaultError(
    `Nothing was changed: ${path} has edits that are not committed, and fans would get the release without them. Commit them with \`git commit -s\`, then publish again.`,
  );
}

export function planPublish(
  snapshot: Snapshot,
  { target: typed, access }: Pick<PublishRequest, 'target' | 'access'>,
  now: number,
  history?: AccessHistory,
  prepared: PreparedRecords = new Map(),
): AccessPlan {
  const { target, manifest } = findPublishable(snapshot, typed);
  const { before, after, outcome, ...files } = editRelease(snapshot, manifest, (release, hasComment) => {
    if (history?.lastOpen) adoptLastOpenState(release, history.lastOpen);
    noteDraftPins(release, (one) => hasComment(one) || history?.onceUnpinned.has(one.id) === true);
    const entry = entriesOf(release).find(({ id }) => id === target.asset);
    const edit = entry ? publishEntry(release, entry, access) : publishRelease(release, access, now);
    return { ...edit, ...(access.previews && addPreviews(release, target.asset)) };
  });
  const changes = fanChanges(before, after, now);
  const left = target.asset === undefined ? leftClosed(after, outcome.restored, access) : [];
  const entries = entriesOf(after).filter(({ id }) => id === (target.asset ?? id));
  const assets = manifest.assets.filter(({ id }) => id === (target.asset ?? id));
  const takeDowns = new TakeDownTimes(snapshot);
  const lines = [...changes.gained, ...(outcome.previews ?? [])].map(
    ({ asset, description }) => `- ${asset} ${description}`,
  );
  return {
    change: { message: `Publish ${nameOfTarget(target)}\n\n${lines.join('\n')}`.trim(), ...files },
    result: {
      ...target,
      ...changes,
      ...outcome,
      left,
      held: false,
      was_taken_down: changes.gained.some(({ asset }) => takeDowns.of(manifest.id, asset)),
      embargo: embargoOn(after, entries, now),
      unprepared: unprepared(after, assets, prepared),
    },
  };
}

export async function publish(adapters: Adapters, request: PublishRequest): Promise<AccessResult> {
  const repository = await adapters.api.repository();
  if (!repository.isPrivate) throw new VaultError(`Nothing was published. ${publicWarning(repository)}`);
  const branch = await openBranch(adapters, repository, request);
  const first = findPublishable(branch.snapshot, request.target);
  refuseUncommitted(branch, first.manifest.path);
  const tip = await historyOf(adapters, branch);
  const isClosed = first.manifest.assets.every(({ visibility }) => visibility === 'label_only');
  const history = tip && isClosed ? await accessHistory(adapters, tip, first.manifest.path) : undefined;
  const prepared = await readPrepared(adapters.git, tip);
  const now = adapters.clock.now();
  return landAccess(adapters, branch, request.dryRun, (snapshot) =>
    planPublish(snapshot, request, now, history, prepared),
  );
}

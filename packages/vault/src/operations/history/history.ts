// Who changed what, from git. A release or a track is followed through new ids, files and manifests.
import { mentionsId } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Git } from '../../adapters/git/git.ts';
import { logChanges } from '../../adapters/git/log.ts';
import { VaultError } from '../../errors.ts';
import { aboutWholeRelease, changesIn, type Finding, type HistoryChange } from './changes.ts';
import { emptyState, stateAfter, type CatalogState } from './follow.ts';
import { nameOfTrack, type Identity } from './identity.ts';
import { Names } from './names.ts';
import { relatedPaths } from './related-files.ts';
import { retirementChanges } from './retired.ts';
import { readRevisions, type CommitDetails, type Revision } from './revisions.ts';

export interface HistoryEntry extends CommitDetails {
  path: string | undefined;
  changes: HistoryChange[];
}

interface Step {
  revision: Revision;
  state: CatalogState;
  findings: Finding[];
}

const hasErrors = {
  kind: 'details',
  description: 'has errors after this commit, so what it changed is shown with the commit that mends them',
} as const;

/** Every change to the manifests that can bear on `id`, oldest first. */
async function readSteps(git: Git, id: string, names: Names): Promise<Step[]> {
  const commits = await logChanges(git, 'HEAD');
  const retirements = await retirementChanges(git, commits);
  const steps = new Map<string, Step>();
  for (const revision of await readRevisions(git, await relatedPaths(git, commits, id))) {
    const known = revision.parents.flatMap((parent) => steps.get(parent)?.state ?? []);
    const parents = known.length > 0 ? known : [emptyState];
    const state = stateAfter(revision, parents);
    names.note(state);
    const unread = state.releases.present.filter(({ manifest }) => state.unread.includes(manifest));
    const findings = [
      ...unread.map((release) => aboutWholeRelease(release, state, hasErrors)),
      ...changesIn(state, parents),
      ...(retirements.get(revision.details.commit) ?? []).map((change) => names.placeRetirement(change)),
    ];
    steps.set(revision.details.commit, { revision, state, findings });
  }
  return [...steps.values()];
}

/** A manifest that has had errors from its first commit has no identity yet, so it is known by its text. */
function errorsFromTheStart({ revision, state }: Step, id: string): HistoryChange[] {
  const isThere =
    revision.unreadable.some((bytes) => mentionsId(bytes, id, 'top level')) &&
    state.unread.length === 0 &&
    !state.releases.present.some(({ manifest }) => manifest.id === id);
  return isThere ? [{ manifest: id, title: id, widens: false, pending: false, ...hasErrors }] : [];
}

/** Where it is in the catalogue, if it is. */
function locate(
  { releases, tracks }: CatalogState,
  subject: Identity,
): { name: string; path: string } | undefined {
  const track = tracks.present.find(({ identity }) => identity.is(subject));
  const release = track?.release ?? releases.present.find(({ identity }) => identity.is(subject));
  return release && { name: track ? nameOfTrack(track) : release.manifest.id, path: release.manifest.path };
}

/** Newest first. `reference` is MANIFEST or MANIFEST/ASSET, and means the last release or track to have had that id. */
export async function history(
  { git, log }: Pick<Adapters, 'git' | 'log'>,
  reference: string,
): Promise<HistoryEntry[]> {
  const [, id] = /^([a-z0-9][a-z0-9-]*)(?:\/[a-z0-9-]+)?$/.exec(reference) ?? [];
  if (!id) {
    throw new VaultError(
      `${JSON.stringify(reference)} is not MANIFEST or MANIFEST/ASSET. \`label-vault list\` shows the ids.`,
    );
  }
  if ((await git.text(['rev-parse', '--is-shallow-repository'])) === 'true') {
    log.warning('This clone is shallow, so older history is absent. Run `git fetch --unshallow`.');
  }
  const names = new Names();
  const steps = await readSteps(git, id, names);
  const holders = names.holdersOf(reference);
  const subject = holders.at(-1);

  const entries = steps.toReversed().flatMap((step): HistoryEntry[] => {
    const own = step.findings.filter(({ about }) => subject && about.some((one) => one.is(subject)));
    const changes = [...errorsFromTheStart(step, id), ...own.map(({ change }) => change)];
    const manifest = step.state.releases.present.find(
      (one) => one.manifest.id === changes[0]?.manifest,
    )?.manifest;
    const path = (subject && locate(step.state, subject)?.path) ?? manifest?.path;
    return changes.length > 0 ? [{ ...step.revision.details, path, changes }] : [];
  });
  if (entries.length === 0 || (!subject && reference !== id)) {
    throw new VaultError(`No commit has anything called ${reference}. \`label-vault list\` shows the ids.`);
  }

  const other = holders.findLast((one) => subject && !one.is(subject));
  if (other) {
    const now = locate(steps.at(-1)?.state ?? emptyState, other)?.name;
    log.notice(
      `${reference} was once the id of something else, which ${now ? `is now ${now}` : 'has left the catalogue'}. Its history is not shown here.`,
    );
  }
  return entries;
}

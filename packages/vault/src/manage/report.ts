// What a publish, a take-down or a retirement did, in words that the action's summary and the CLI share.
import { longestPreview, type Problem } from '@label-vault/manifest';
import type { Landed } from '../commit/land.ts';
import type { AccessResult, EntryNote } from '../operations/access/result.ts';
import { nameOfTarget } from '../operations/access/target.ts';
import type { Section } from '../text/page.ts';
import { counted } from '../text/wording.ts';
import type { FollowUp } from './follow-up.ts';

export interface ManageReport extends Omit<Landed, 'onDefaultBranch'> {
  ok: boolean;
  headline: string;
  sections: Section[];
  /** What to know or do next. */
  advice: string[];
  problems: Problem[];
  /** Where fans listen. Absent if the platform's address is not known. */
  listeningUrl?: string;
  /** The result, for programs. */
  details: object;
}

export function listeningUrlOf(apiUrl: string, label: string, release: string): string {
  return `${apiUrl.replace(/\/+$/, '')}/listen/?label=${label}&release=${release}`;
}

export function accessSections(result: AccessResult): Section[] {
  const { manifest, gained, lost, left, elsewhere = [] } = result;
  const lines = (notes: EntryNote[] = []): string[] =>
    notes.map(({ asset, title, description }) => `“${title}” (${manifest}/${asset}) ${description}.`);
  return [
    { title: 'Fans gain', items: lines(gained) },
    { title: 'Fans lose', items: lines(lost) },
    { title: 'Private links to these end', items: result.links_ended ?? [] },
    { title: 'Previews', items: lines(result.previews) },
    { title: 'No preview', items: lines(result.without_preview) },
    { title: 'Still to be prepared', items: lines(result.unprepared) },
    { title: 'Left as it was', items: lines(left) },
    { title: 'Still open, with the same file', items: elsewhere },
  ];
}

export function accessAdvice(result: AccessResult, doing: 'publish' | 'take-down'): string[] {
  const { manifest, left, restored, held, lost, elsewhere, embargo, previews, unprepared } = result;
  const name = nameOfTarget(result);
  const prepare = `the workflow "Prepare", or \`label-vault prepare ${manifest}\``;
  return [
    previews?.[0] &&
      `A preview shows a track to strangers and plays them ${longestPreview} seconds of it, also where the track is only for holders of a bump. Each is cut by ${prepare}. To move or remove one, edit its preview.start in the manifest.`,
    unprepared?.[0] &&
      `Under playback: copy, fans who may only stream are told that a track is being prepared until it has a listening copy. That is made by ${prepare}.`,
    restored &&
      `Publishing ${name} after a take-down gives the access that there was, and no more. To open it further, publish it again and choose a visibility.`,
    result.was_taken_down &&
      'Private links that a take-down ended do not come back. Make new ones on the listening page.',
    left[0] && `What was left opens when you publish it by name, as in ${manifest}/${left[0].asset}.`,
    embargo &&
      `Fans get nothing of ${name} before ${embargo}, unless they have a private link. To end that embargo, publish with available-from set to now.`,
    elsewhere?.[0] && `A take-down closes only what it names. To close ${elsewhere[0]}, take that down too.`,
    held &&
      `${name} is in a manifest that has an error or cannot be edited, or in none any more, so a record in vault/held-down keeps it closed, whatever the manifest says, until you publish it.`,
    doing === 'take-down' &&
      lost.length > 0 &&
      'The files and the holders are kept. Publishing again brings back the access that there was.',
    doing === 'take-down' &&
      result.links_ended?.length !== 0 &&
      `Any private link to ${name} ends when this reaches the platform, and publishing again does not bring it back.`,
  ].filter((line) => typeof line === 'string');
}

/** Returns undefined once the change is on the default branch. */
function whereItWaits({ pullRequestUrl, commit, changed, onDefaultBranch }: Landed): string | undefined {
  if (onDefaultBranch) return undefined;
  if (pullRequestUrl) return 'Merge the pull request';
  if (changed && !commit) return 'Commit and push the change';
  return 'Get it onto the default branch, by a push or a merge';
}

export function accessHeadline(
  result: AccessResult,
  doing: 'publish' | 'take-down',
  followUp: FollowUp | undefined,
): string {
  const { written, changed, commit, gained, lost, held, elsewhere, previews = [] } = result;
  const name = nameOfTarget(result);
  const endsLinks = doing === 'take-down' && result.links_ended?.length !== 0;
  const effects = [
    gained.length > 0 && `fans gain ${counted(gained.length, 'entry', 'entries')}`,
    lost.length > 0 && `fans lose ${counted(lost.length, 'entry', 'entries')}`,
    previews.length > 0 && `strangers gain ${counted(previews.length, 'preview')}`,
    endsLinks &&
      (result.links_ended
        ? 'its private links end'
        : lost.length === 0 && changed && 'any private links to it end'),
  ].filter(Boolean);
  const but = elsewhere?.[0] ? `, but they still have the same file as ${elsewhere[0]}` : '';
  const effect = held
    ? `fans lose whatever they had of it${but}`
    : effects.join(', and ') || 'nothing changes for fans';
  const [done, notYet] = doing === 'publish' ? ['Published', 'not published'] : ['Took down', 'NOT down'];

  if (!written) return `Dry run of ${doing} ${name}: ${effect}. Nothing was written.`;
  const waits = whereItWaits(result);
  if (changed && waits) return `${name} is ${notYet} yet. ${waits}, and then ${effect}.`;
  if (waits) {
    return `Nothing to change in the files here. Fans get what GitHub's default branch says, so ${name} is ${notYet} until they are pushed or merged there.`;
  }
  const inCommit = commit ? ` in commit ${commit.slice(0, 7)}` : '';
  const reached =
    followUp?.outcome === 'synced' || (followUp?.outcome === 'restricted' && doing === 'take-down');
  if (followUp && !reached) {
    return `${name} is ${notYet} yet: the change is recorded${inCommit}, but the sync failed. Mend that, then run Sync.`;
  }
  if (!changed) {
    const state = doing === 'publish' ? 'as open as this would make it' : 'down already';
    return followUp
      ? `Nothing to change: ${name} is ${state}.`
      : `Nothing to change: in the repository ${name} is ${state}. The platform was not asked, so check that the last run of Sync is green.`;
  }
  return `${done} ${name}${inCommit}: ${effect}${followUp || (effects.length === 0 && !held) ? '' : ' with the next sync'}.`;
}

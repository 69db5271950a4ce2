// A sync's plan in words that an action's summary and the CLI share.
import type { Change } from '@label-vault/protocol';
import type { Section } from '../../text/page.ts';
import type { SyncPlan } from './plan.ts';
import { describeJoining } from './team.ts';

export function describeSync(plan: SyncPlan): string {
  const { mode, applied, created, updated, withdrawn, unchanged, commit, team } = plan;
  const ofTeam = team ? `; the team gains ${team.added.length} and loses ${team.removed.length}` : '';
  const counts = `${created} added, ${updated} changed, ${withdrawn} withdrawn, ${unchanged} unchanged${ofTeam}`;
  const at = commit?.slice(0, 7) ?? 'an empty catalogue';
  if (mode === 'check') {
    return `The manifests are valid. Compared with ${at}: ${counts}. This was a check: nothing was synced.`;
  }
  if (mode === 'dry-run') return `Dry run of ${at}: ${counts}. Nothing was synced.`;
  return applied ? `Synced ${at}: ${counts}.` : `The platform already equals ${at}: ${counts}.`;
}

export function describeChange({ manifest, asset, title, description, audience, pending }: Change): string {
  return `“${title}” (${asset ? `${manifest}/${asset}` : manifest}) ${description}${audience ? `: ${audience}` : ''}${pending ? '. It has no file yet, so this takes effect with its upload' : ''}.`;
}

/** Whatever widens access comes first. */
export function syncSections({
  changes,
  team,
  links_ended = [],
  edited,
  pending,
  preparing,
  applied,
}: SyncPlan): Section[] {
  const where = (wanted: (change: Change) => boolean): string[] => changes.filter(wanted).map(describeChange);
  return [
    { title: 'Widens access', items: [...describeJoining(team), ...where(({ widens }) => widens)] },
    { title: 'No longer on the team', items: team?.removed ?? [] },
    { title: 'Private links to these end', items: links_ended },
    { title: 'Withdrawn', items: where(({ kind }) => kind === 'withdrawn') },
    { title: 'Other changes', items: where(({ widens, kind }) => !widens && kind !== 'withdrawn') },
    {
      title: `Edited by hand in the platform's database (${applied ? 'now repaired' : 'the next sync repairs them'})`,
      items: edited,
    },
    { title: 'Pending: skipped until their files are uploaded', items: pending },
    {
      title:
        'Fans are told that these are being prepared, until "Prepare" or `label-vault prepare` makes their listening copies',
      items: preparing,
    },
  ];
}

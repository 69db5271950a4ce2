// The one access rule. The catalogue, the byte routes and bumps all ask it.
import { keepsMaster, type AssetRecord } from '@label-vault/protocol/wire';

export type AccessRules = Pick<
  AssetRecord,
  | 'visibility'
  | 'download'
  | 'available_from'
  | 'preview'
  | 'bump'
  | 'playback'
  | 'kind'
  | 'format'
  | 'stored'
>;

/** The caller's relation to one asset. The API calls it `standing`. */
export type FanRole = 'anyone' | 'holder' | 'team';

export interface Access {
  sees: 'nothing' | 'teaser' | 'all';
  streams: boolean;
  saves: boolean;
  /** They stream the listening copy, and never get the master. */
  copyOnly: boolean;
  playsPreview: boolean;
}

function viewOf(rules: AccessRules, standing: FanRole, now: number): Access['sees'] {
  const { visibility, available_from, preview } = rules;
  if (standing === 'team') return 'all';
  // An unparsable time compares as false, so the embargo holds.
  const available = available_from === undefined || Date.parse(available_from) <= now;
  if (!available || visibility === 'label_only') return 'nothing';
  if (visibility === 'public' || standing === 'holder') return 'all';
  return preview ? 'teaser' : 'nothing';
}

export function accessTo(rules: AccessRules, standing: FanRole, now: number): Access {
  const sees = viewOf(rules, standing, now);
  const { download, preview } = rules;
  const streams =
    sees === 'all' && download !== 'disabled' && (download !== 'requires_bump' || standing !== 'anyone');
  const saves = streams && download !== 'stream_only';
  return {
    sees,
    streams,
    saves,
    copyOnly: streams && !saves && standing !== 'team' && keepsMaster(rules),
    playsPreview: sees !== 'nothing' && download !== 'disabled' && preview !== undefined,
  };
}

export interface BumpCounts {
  holders: number;
  /** Those whom the caller has bumped. */
  given: number;
}

/** The team may seed holders before an embargo ends, and `max_per_holder` does not limit it. */
export function mayPassOn(
  rules: AccessRules,
  standing: FanRole,
  { holders, given }: BumpCounts,
  now: number,
): boolean {
  const { enabled = true, max_per_holder = Infinity, max_total = Infinity, expires_at } = rules.bump ?? {};
  if (standing === 'anyone' || rules.visibility === 'label_only') return false;
  if (viewOf(rules, standing, now) !== 'all') return false;
  const open = enabled && (expires_at === undefined || now < Date.parse(expires_at));
  return open && holders < max_total && (standing === 'team' || given < max_per_holder);
}

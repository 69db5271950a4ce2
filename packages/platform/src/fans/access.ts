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
export type FanRole = 'anyone' | 'holder' | 'link' | 'team';

export interface Claim {
  record: AccessRules;
  standing: FanRole;
  /** The caller's link allows saving. */
  link_saves?: boolean;
}

export interface Access {
  sees: 'nothing' | 'teaser' | 'all';
  streams: boolean;
  saves: boolean;
  /** They stream the listening copy, and never get the master. */
  copyOnly: boolean;
  playsPreview: boolean;
}

function viewOf({ record, standing }: Claim, now: number): Access['sees'] {
  const { visibility, available_from, preview } = record;
  if (standing === 'team' || standing === 'link') return 'all';
  // An unparsable time compares as false, so the embargo holds.
  const available = available_from === undefined || Date.parse(available_from) <= now;
  if (!available || visibility === 'label_only') return 'nothing';
  if (visibility === 'public' || standing === 'holder') return 'all';
  return preview ? 'teaser' : 'nothing';
}

/** A link's maker decides this, except that a link takes away nothing that a stranger has. */
function maySave({ record, standing, link_saves }: Claim, now: number): boolean {
  if (standing !== 'link') return record.download !== 'stream_only';
  return link_saves === true || accessTo({ record, standing: 'anyone' }, now).saves;
}

export function accessTo(claim: Claim, now: number): Access {
  const { record, standing } = claim;
  const { download, preview } = record;
  const sees = viewOf(claim, now);
  const streams =
    sees === 'all' && download !== 'disabled' && (download !== 'requires_bump' || standing !== 'anyone');
  const saves = streams && maySave(claim, now);
  return {
    sees,
    streams,
    saves,
    copyOnly: streams && !saves && standing !== 'team' && keepsMaster(record),
    playsPreview: sees !== 'nothing' && download !== 'disabled' && preview !== undefined,
  };
}

/** Whether a holder has more than a stranger, now or once its embargo ends. */
export function holdingMatters({ visibility, download }: AccessRules): boolean {
  return visibility === 'bumped_only' || (visibility === 'public' && download === 'requires_bump');
}

export interface BumpCounts {
  /** With the places that scanned codes hold. */
  holders: number;
  /** Those whom the caller has bumped, or holds a place for. */
  given: number;
}

/** The team may seed holders before an embargo ends, and `max_per_holder` does not limit it. */
export function mayPassOn(asset: Claim & BumpCounts, now: number): boolean {
  const { record, standing, holders, given } = asset;
  const { enabled = true, max_per_holder = Infinity, max_total = Infinity, expires_at } = record.bump ?? {};
  if ((standing !== 'holder' && standing !== 'team') || !holdingMatters(record)) return false;
  if (viewOf(asset, now) !== 'all') return false;
  const open = enabled && (expires_at === undefined || now < Date.parse(expires_at));
  return open && holders < max_total && (standing === 'team' || given < max_per_holder);
}

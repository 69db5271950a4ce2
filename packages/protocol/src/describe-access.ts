// Access rules in a label's words, and whether a change to one lets more people do more.
import type { Bump, Download, Visibility } from '@label-vault/manifest';
import type { AssetRecord } from './records.ts';

export interface Difference {
  widens: boolean;
  description: string;
}

const audiences: Record<Visibility, { rank: number; words: string }> = {
  label_only: { rank: 0, words: 'label only' },
  bumped_only: { rank: 1, words: 'open to holders of a bump' },
  public: { rank: 2, words: 'public' },
};

const permissions: Record<Download, { rights: string[]; words: string }> = {
  disabled: { rights: [], words: 'cannot be played' },
  requires_bump: {
    rights: ['holders stream', 'holders save'],
    words: 'can be streamed and saved by holders',
  },
  stream_only: { rights: ['holders stream', 'all stream'], words: 'can be streamed' },
  allowed: {
    rights: ['holders stream', 'holders save', 'all stream', 'all save'],
    words: 'can be streamed and saved',
  },
};

const moment = (instant: string | undefined, otherwise: number): number =>
  instant ? Date.parse(instant) : otherwise;

function bumpWords({ enabled = true, max_per_holder, max_total, expires_at }: Bump = {}): string {
  if (!enabled) return 'off';
  const limits = [
    max_per_holder !== undefined && `${max_per_holder} for each holder`,
    max_total !== undefined && `${max_total} in all`,
    expires_at !== undefined && `until ${expires_at}`,
  ];
  return limits.filter(Boolean).join(', ') || 'unlimited';
}

function loosensBumps(before: Bump = {}, after: Bump = {}): boolean {
  const room = (bump: Bump): number[] => [
    bump.max_per_holder ?? Infinity,
    bump.max_total ?? Infinity,
    moment(bump.expires_at, Infinity),
  ];
  if (after.enabled === false) return false;
  return before.enabled === false || room(after).some((limit, index) => limit > (room(before)[index] ?? 0));
}

export function accessOf({ visibility, download, available_from }: AssetRecord): string {
  return `${audiences[visibility].words}${available_from ? ` from ${available_from}` : ''} and ${permissions[download].words}`;
}

export function visibilityChange(before: AssetRecord, after: AssetRecord): Difference {
  const [old, now] = [audiences[before.visibility], audiences[after.visibility]];
  return { widens: now.rank > old.rank, description: `becomes ${now.words} (was ${old.words})` };
}

export function downloadChange(before: AssetRecord, after: AssetRecord): Difference {
  const [old, now] = [permissions[before.download], permissions[after.download]];
  return {
    widens: now.rights.some((right) => !old.rights.includes(right)),
    description: `now ${now.words} (before: ${old.words})`,
  };
}

export function embargoChange(
  { available_from: old }: AssetRecord,
  { available_from: now }: AssetRecord,
): Difference {
  const widens = moment(now, -Infinity) < moment(old, -Infinity);
  if (now === undefined) return { widens, description: `loses its embargo (was until ${old ?? ''})` };
  return { widens, description: `is under embargo until ${now}${old ? ` (was ${old})` : ''}` };
}

export function bumpChange({ bump: old }: AssetRecord, { bump: now }: AssetRecord): Difference {
  return {
    widens: loosensBumps(old, now),
    description: `changes bump rules to ${bumpWords(now)} (were ${bumpWords(old)})`,
  };
}

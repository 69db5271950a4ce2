// Access rules in a label's words, and whether a change to one lets more people do more.
import type { Bump, Download, Visibility } from '@label-vault/manifest';
import { visibilityRank } from '@label-vault/manifest/schema';
import { withholdsMaster } from './playback.ts';
import type { AssetRecord, Role } from './records.ts';

export interface FieldChange {
  widens: boolean;
  description: string;
  /** With a replaced master or preview: who can hear the new one. */
  audience?: string;
}

export type AccessRules = Pick<AssetRecord, 'visibility' | 'download' | 'available_from' | 'bump'>;

type DescribeRule = (before: AccessRules, after: AccessRules) => FieldChange;
export type DescribeChange = (before: AssetRecord, after: AssetRecord, isLinked?: boolean) => FieldChange;

const audiences: Record<Visibility, string> = {
  label_only: 'label only',
  bumped_only: 'open to holders of a bump',
  public: 'public',
};

const holderRights = ['holders stream', 'holders save'];
const permissions: Record<Download, { rights: string[]; words: string }> = {
  disabled: { rights: [], words: 'cannot be played' },
  requires_bump: { rights: holderRights, words: 'can be streamed and saved by holders' },
  stream_only: { rights: ['holders stream', 'all stream'], words: 'can be streamed' },
  allowed: { rights: [...holderRights, 'all stream', 'all save'], words: 'can be streamed and saved' },
};

const bumpLimits = ['max_per_holder', 'max_total', 'expires_at'] as const;

function limitOf(bump: Bump, name: (typeof bumpLimits)[number]): number {
  const limit = bump[name] ?? Infinity;
  return typeof limit === 'string' ? Date.parse(limit) : limit;
}

function bumpWords({ enabled = true, max_per_holder, max_total, expires_at }: Bump): string {
  if (!enabled) return 'off';
  const limits = [
    max_per_holder !== undefined && `${max_per_holder} for each holder`,
    max_total !== undefined && `${max_total} in all`,
    expires_at !== undefined && `until ${expires_at}`,
  ];
  return limits.filter(Boolean).join(', ') || 'unlimited';
}

export function describeAccess({ visibility, download, available_from }: AccessRules): string {
  return `${audiences[visibility]}${available_from ? ` from ${available_from}` : ''} and ${permissions[download].words}`;
}

/**
 * Who gets an asset's master or preview, as a clause. It has only our own words and a checked time.
 * `isLinked` says whether a live private link opens the asset, and is absent where the platform was not asked.
 */
export function describeAudience(
  { visibility, download, available_from }: AccessRules,
  role: Role,
  isLinked?: boolean,
): string {
  if (download === 'disabled') {
    return `the entry is ${visibility}, but nobody can hear it while download is disabled`;
  }
  if (visibility === 'label_only') {
    if (isLinked) return 'the entry is label_only, but a live private link plays this';
    const links = isLinked === undefined ? ' without a private link' : ', and no private link opens it';
    return `the entry is label_only, so no fan can hear it${links}`;
  }
  const needsBump = role === 'master' && (visibility === 'bumped_only' || download === 'requires_bump');
  const from = available_from ? ` from ${available_from}` : '';
  const unasked = isLinked === undefined && available_from ? ', or sooner with a private link' : '';
  const links = isLinked ? '; a live private link plays it now' : unasked;
  return `the entry is ${visibility}, and ${needsBump ? 'holders of a bump' : 'anyone'} can hear this${role === 'preview' ? ' preview' : ''}${from}${links}`;
}

export const visibilityChange: DescribeRule = ({ visibility: old }, { visibility: now }) => ({
  widens: visibilityRank[now] > visibilityRank[old],
  description: `becomes ${audiences[now]} (was ${audiences[old]})`,
});

export const downloadChange: DescribeRule = (before, after) => {
  const [old, now] = [permissions[before.download], permissions[after.download]];
  const widens = now.rights.some((right) => !old.rights.includes(right));
  return { widens, description: `now ${now.words} (before: ${old.words})` };
};

export const playbackChange: DescribeChange = (before, after) => ({
  widens: withholdsMaster({ ...after, playback: before.playback }),
  description:
    after.playback === 'copy'
      ? 'now gives those who may only stream its listening copy (before: the master)'
      : 'now gives whoever may stream it the master (before: the listening copy)',
});

export const embargoChange: DescribeRule = ({ available_from: old }, { available_from: now }) => {
  if (!now) return { widens: old !== undefined, description: `loses its embargo (was until ${old ?? ''})` };
  const widens = old !== undefined && Date.parse(now) < Date.parse(old);
  return { widens, description: `is under embargo until ${now}${old ? ` (was ${old})` : ''}` };
};

export const bumpChange: DescribeRule = ({ bump: old = {} }, { bump: now = {} }) => {
  const raisesLimit = bumpLimits.some((name) => limitOf(now, name) > limitOf(old, name));
  const widens = now.enabled !== false && (old.enabled === false || raisesLimit);
  return { widens, description: `changes bump rules to ${bumpWords(now)} (were ${bumpWords(old)})` };
};

/** Whether any one rule of `after` allows something that `before` does not. */
export function widensAccess(before: AccessRules, after: AccessRules): boolean {
  return [visibilityChange, downloadChange, embargoChange, bumpChange].some(
    (change) => change(before, after).widens,
  );
}

/** Returns `before` with each access rule that `after` narrows, and no other change. */
export function narrowedAccess(before: AssetRecord, after: AssetRecord): AssetRecord {
  const narrowed = { ...before };
  if (visibilityChange(after, before).widens) narrowed.visibility = after.visibility;
  if (embargoChange(after, before).widens) narrowed.available_from = after.available_from;
  if (downloadChange(after, before).widens) {
    // stream_only and requires_bump each allow something that the other forbids.
    narrowed.download = downloadChange(before, after).widens ? 'disabled' : after.download;
  }
  for (const name of bumpLimits) {
    if (limitOf(after.bump ?? {}, name) >= limitOf(before.bump ?? {}, name)) continue;
    narrowed.bump = { ...narrowed.bump, [name]: after.bump?.[name] };
  }
  if (after.bump?.enabled === false) narrowed.bump = { ...narrowed.bump, enabled: false };
  if (!after.preview) delete narrowed.preview;
  return narrowed;
}

// Which files are prepared, and in which order.
import {
  byCodePoint,
  groupBy,
  isAudio,
  isStored,
  mediumOf,
  slotsOf,
  type Slot,
  type StoredSlot,
} from '@label-vault/manifest';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { heldDown, holds } from '../../stored-files/take-down-records.ts';

export type Treatment = 'audio' | 'video' | 'cover';

/** One file's bytes, however many entries have them. */
export interface Source {
  sha256: string;
  treatment: Treatment;
  /** The entries for which it is prepared, the one that is heard soonest first. */
  slots: [StoredSlot, ...StoredSlot[]];
  /** The previews to cut for those entries. */
  starts: number[];
  /** The previews that any entry asks for, in this run or not. Other cuts are superseded. */
  keptStarts: number[];
}

export interface Scope {
  /** Whether this run is about the entry at all. */
  includes: (slot: Slot) => boolean;
  /** Whether it is prepared even if no fan can get it. */
  isNamed: (slot: Slot) => boolean;
}

function treatmentOf({ asset, role, format, file, stored }: StoredSlot): Treatment | undefined {
  const kind = role === 'master' ? asset.kind : undefined;
  if (isAudio({ kind, format, file, stored })) return 'audio';
  if (kind === 'cover') return 'cover';
  return kind === 'video' || mediumOf(format) === 'video' ? 'video' : undefined;
}

/** A test for what fans can hear or see, or will once an embargo ends or they are bumped. */
export function reachesFans(snapshot: Snapshot): (slot: Slot) => boolean {
  const held = heldDown(snapshot);
  return ({ manifest, asset }) =>
    manifest.listed &&
    asset.visibility !== 'label_only' &&
    !held.some((record) => holds(record, manifest.id, asset.id));
}

const startsOf = (slots: Slot[]): number[] => [
  ...new Set(slots.flatMap(({ asset, role }) => (role === 'master' ? (asset.preview_start ?? []) : []))),
];

/** By when fans get it, then what strangers hear before what holders do, then the newest release. */
export function sourcesOf(snapshot: Snapshot, { includes, isNamed }: Scope, now: number): Source[] {
  const all = snapshot.catalog.manifests.flatMap(slotsOf).filter(isStored);
  const isForFans = reachesFans(snapshot);
  const ranked = all
    .filter((slot) => includes(slot) && (isForFans(slot) || isNamed(slot)) && treatmentOf(slot))
    .map((slot) => {
      const { asset, role, manifest } = slot;
      const opens = Math.max(now, Date.parse(asset.available_from ?? '') || now);
      const forStrangers =
        asset.visibility === 'public' || role === 'preview' || asset.preview_start !== undefined;
      return {
        slot,
        opens: isForFans(slot) ? opens : Number.MAX_SAFE_INTEGER,
        gated: Number(!forStrangers),
        released: manifest.release_date ?? '',
      };
    })
    .sort((a, b) => a.opens - b.opens || a.gated - b.gated || byCodePoint(b.released, a.released))
    .map(({ slot }) => slot);

  const hashOf = ({ stored }: StoredSlot): string => stored.sha256;
  const everyUse = groupBy(all, hashOf);
  return [...groupBy(ranked, hashOf)].flatMap(([sha256, slots]) => {
    const treatment = treatmentOf(slots[0]);
    if (!treatment) return [];
    return {
      sha256,
      treatment,
      slots,
      starts: startsOf(slots),
      keptStarts: startsOf(everyUse.get(sha256) ?? []),
    };
  });
}

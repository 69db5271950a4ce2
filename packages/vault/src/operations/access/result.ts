// What a publish or a take-down did for fans.
import { kindsIn, extrasIn, type Asset, type AssetData } from '@label-vault/manifest';
import {
  describeAccess,
  widensAccess,
  withholdsMaster,
  type AccessRules,
  type PreparedByHash,
} from '@label-vault/protocol';
import type { Landed } from '../../commit/land.ts';
import type { Limits } from './limits.ts';
import { coveredEntries } from './publish-edit.ts';
import { entriesOf, isOpen, masterKeyOf, recordOf, rulesOf, type Release } from './release.ts';
import type { Target } from './target.ts';

export interface EntryNote {
  asset: string;
  title: string;
  description: string;
}

export interface AccessEffects {
  gained: EntryNote[];
  lost: EntryNote[];
  /** What a publish of the whole release left closed, or stricter than it was asked to be. */
  left: EntryNote[];
}

export interface AccessResult extends Target, AccessEffects, Landed {
  /** The label's id. Absent if the catalogue file cannot be read. */
  label: string | undefined;
  /** False in a dry run. */
  written: boolean;
  /** The target has the access that it had before its take-down. */
  restored: boolean;
  /** The manifest could not be edited, so a record beside it keeps the target down. */
  held: boolean;
  /** After a take-down: the entries of other names that give fans one of the same files. */
  elsewhere?: string[];
  /** After a take-down: the entries that private links opened. Absent if the platform did not say. */
  links_ended?: string[] | undefined;
  /** After a publish: whether something that it opens was once taken down, which ended its private links. */
  was_taken_down?: boolean;
  /** After a publish: the embargo that all of the target is still under. */
  embargo?: string | undefined;
  /** After a publish with previews: the tracks that it gave one, and those that it could not. */
  previews?: EntryNote[];
  without_preview?: EntryNote[];
  /** After a publish: the entries that `playback: copy` keeps from fans until they have a listening copy. */
  unprepared?: EntryNote[];
}

export const noteOn = ({ id, title }: AssetData, description: string): EntryNote => ({
  asset: id,
  title,
  description,
});

/** An embargo that has ended is none. */
function rulesNow(release: Release, entry: AssetData, now: number): AccessRules {
  const { available_from, ...rules } = rulesOf(release, entry);
  return Date.parse(available_from ?? '') > now ? { ...rules, available_from } : rules;
}

/** Returns the moment at which the first of `entries` reaches fans, unless one has. */
export function embargoOn(release: Release, entries: AssetData[], now: number): string | undefined {
  const open = entries.filter((entry) => isOpen(release, entry));
  const starts = open.flatMap((entry) => rulesNow(release, entry, now).available_from ?? []);
  if (starts.length < open.length) return undefined;
  return starts.toSorted((a, b) => Date.parse(a) - Date.parse(b))[0];
}

function remarksOn(before: Release, entry: AssetData, rules: AccessRules): string {
  const earlier = recordOf(before, entry)?.master;
  return [
    !entry.stored && '. It has no file yet, so this takes effect with its upload',
    entry.stored &&
      earlier &&
      earlier !== masterKeyOf(entry) &&
      '. Its master was replaced while it was down',
    (entry.preview?.stored ?? entry.preview?.start) !== undefined &&
      rules.visibility === 'bumped_only' &&
      '. Anyone can hear its preview',
  ]
    .filter(Boolean)
    .join('');
}

export function fanChanges(before: Release, after: Release, now: number): Omit<AccessEffects, 'left'> {
  const changes: Omit<AccessEffects, 'left'> = { gained: [], lost: [] };
  for (const [index, entry] of entriesOf(after).entries()) {
    const [old, rules] = [
      rulesNow(before, entriesOf(before)[index] ?? entry, now),
      rulesNow(after, entry, now),
    ];
    const [wasOpen, open] = [old.visibility !== 'label_only', rules.visibility !== 'label_only'];
    const was = wasOpen ? ` (before: ${describeAccess(old)})` : '';
    const description = open ? `is ${describeAccess(rules)}${was}` : `is label only${was}`;
    if (open && (!wasOpen || widensAccess(old, rules))) {
      changes.gained.push(noteOn(entry, description + remarksOn(before, entry, rules)));
    }
    if (wasOpen && (!open || widensAccess(rules, old))) changes.lost.push(noteOn(entry, description));
  }
  return changes;
}

/** `assets` are the manifest's entries with what they inherit, of which a publish changes only the access. */
export function unprepared(release: Release, assets: Asset[], prepared: PreparedByHash): EntryNote[] {
  return assets.flatMap((asset) => {
    const rules = rulesOf(
      release,
      entriesOf(release).find(({ id }) => id === asset.id),
    );
    const waits = asset.stored && !prepared.get(asset.stored.sha256)?.copy;
    return waits && withholdsMaster({ ...asset, ...rules }) ? noteOn(asset, 'has no listening copy yet') : [];
  });
}

export function leftClosed(release: Release, restored: boolean, asked: Limits): EntryNote[] {
  const entries = entriesOf(release);
  const [kindOf, looksExtra, covered] = [kindsIn(entries), extrasIn(entries), coveredEntries(release)];
  function reasonFor(entry: AssetData): string | undefined {
    const rules = rulesOf(release, entry);
    if (covered.has(entry)) {
      const own = (['download', 'available_from'] as const).filter(
        (field) => asked[field] !== undefined && rules[field] !== asked[field],
      );
      return own.length > 0
        ? `keeps its own ${own.map((field) => `${field}: ${rules[field] ?? ''}`).join(' and ')}`
        : undefined;
    }
    if (isOpen(release, entry)) {
      return rules.visibility === 'public' ? undefined : 'stays for holders of a bump only';
    }
    if (recordOf(release, entry)?.named) return 'was taken down by name';
    if (kindOf(entry) === 'extra') return 'is an extra';
    if (restored) return 'was not open before the take-down, or has been closed since';
    return looksExtra(entry) ? "is an extra, going by its file's name" : 'says label_only in its own entry';
  }
  return entries.flatMap((entry) => {
    const reason = reasonFor(entry);
    return reason === undefined ? [] : noteOn(entry, reason);
  });
}

// Chooses what a publish does to one release: open it, put it back as it was, or leave it.
import { kindsIn, type AssetData, type Visibility } from '@label-vault/manifest';
import { limitEntry, limitRelease, type Limits } from './limits.ts';
import { wholeRelease } from './memory.ts';
import { openEntry, openRelease } from './open.ts';
import { entriesOf, isOpen, isWider, recordOf, rulesOf, visibilityOf, type Release } from './release.ts';
import { reopenEntry, reopenRelease } from './reopen.ts';

export interface AskedAccess extends Limits {
  /** Default: public. After a take-down it can only narrow what comes back. */
  visibility?: Visibility | undefined;
  /** Ask for a preview of each published track that has none. */
  previews?: boolean | undefined;
}

/** Whether the target was given the access that it had before a take-down, by this publish or the one before it. */
export interface PublishEdit {
  restored: boolean;
}

/** A publish that only sets a download, an embargo or previews leaves an open target its audience. */
function audienceFor(asked: AskedAccess, present: Visibility): Visibility {
  const { visibility, download, available_from, previews = false } = asked;
  const setsOthers = previews || (download ?? available_from) !== undefined;
  return visibility ?? (setsOthers && present !== 'label_only' ? present : 'public');
}

function noteRestored({ memory }: Release, name: string, isNarrowerThanPublic: boolean): void {
  memory.restored = [
    ...memory.restored.filter((one) => one !== name),
    ...(isNarrowerThanPublic ? [name] : []),
  ];
}

function forgetOpenedPins(release: Release): void {
  const pinned = new Set(
    entriesOf(release).flatMap(({ id, visibility }) => (visibility === 'label_only' ? id : [])),
  );
  release.memory.incidental_pins = release.memory.incidental_pins.filter((id) => pinned.has(id));
}

export function publishEntry(release: Release, entry: AssetData, asked: AskedAccess): PublishEdit {
  const { memory } = release;
  const record = recordOf(release, entry);
  const earlier = !isOpen(release, entry) && record?.visibility !== 'label_only' ? record : undefined;
  const repeats = !asked.visibility && isOpen(release, entry) && memory.restored.includes(entry.id);
  // An entry that followed its release does not overtake it, if that has been narrowed since.
  const follows = !earlier?.own && visibilityOf(release) !== 'label_only';
  const most = asked.visibility ?? (follows ? visibilityOf(release) : 'public');
  if (earlier) reopenEntry(release, entry, earlier, most);
  else if (!repeats) openEntry(release, entry, audienceFor(asked, visibilityOf(release, entry)));
  limitEntry(release, entry, asked);

  const restored = earlier !== undefined || repeats;
  noteRestored(release, entry.id, restored && visibilityOf(release, entry) !== 'public');
  // While the whole release is down, its record still says how the entry was written.
  if (record && memory.release && earlier) record.named = undefined;
  else memory.closed = memory.closed.filter((one) => one !== record);
  forgetOpenedPins(release);
  return { restored };
}

function wouldOpenMore(release: Release): boolean {
  const copy = structuredClone(release);
  openRelease(copy, 'public');
  return entriesOf(copy).some(
    (entry, index) => visibilityOf(copy, entry) !== visibilityOf(release, entriesOf(release)[index]),
  );
}

/** The entries that go with the release: neither extras, nor closed, nor narrower than their default. */
export function coveredEntries(release: Release): Set<AssetData> {
  const kindOf = kindsIn(entriesOf(release));
  const isCovered = (entry: AssetData): boolean =>
    kindOf(entry) !== 'extra' &&
    isOpen(release, entry) &&
    !isWider(visibilityOf(release), visibilityOf(release, entry));
  return new Set(entriesOf(release).filter(isCovered));
}

/** The entries that fans have ahead of their release, each with a moment from which they have had it. */
function singlesOf(release: Release, now: number): Map<AssetData, string> {
  const startOf = (entry?: AssetData): string | undefined => {
    const { visibility, available_from = minuteOf(now) } = rulesOf(release, entry);
    return visibility !== 'label_only' && Date.parse(available_from) <= now ? available_from : undefined;
  };
  const singles = new Map<AssetData, string>();
  if (startOf()) return singles;
  for (const entry of entriesOf(release)) {
    const start = startOf(entry);
    if (start) singles.set(entry, start);
  }
  return singles;
}

export function publishRelease(release: Release, asked: AskedAccess, now: number): PublishEdit {
  const { memory } = release;
  const wasOpen = entriesOf(release).filter((entry) => isOpen(release, entry));
  const singles = singlesOf(release, now);
  const earlier = memory.release;
  const repeats = !asked.visibility && wasOpen.length > 0 && memory.restored.includes(wholeRelease);
  if (earlier) reopenRelease(release, earlier, asked.visibility ?? 'public');
  else if (!repeats) openRelease(release, audienceFor(asked, visibilityOf(release)));

  const covered = coveredEntries(release);
  const opened = entriesOf(release).filter((entry) => isOpen(release, entry) && !wasOpen.includes(entry));
  limitRelease(release, covered, new Set(opened), asked);
  // An embargo is for what is still to come. A single that is out ahead of its album stays out.
  if (Date.parse(asked.available_from ?? '') > now && [...covered].some((entry) => !singles.has(entry))) {
    for (const [entry, start] of singles) entry.available_from = start;
  }

  const restored = earlier !== undefined || repeats;
  memory.release = undefined;
  memory.closed = memory.closed.filter(({ named }) => named);
  forgetOpenedPins(release);
  noteRestored(release, wholeRelease, restored && wouldOpenMore(release));
  return { restored };
}

/** The last whole minute, so that it has passed on a platform whose clock is a little behind. */
export const minuteOf = (now: number): string =>
  new Date(Math.floor(now / 60_000 - 1) * 60_000).toISOString().replace('.000', '');

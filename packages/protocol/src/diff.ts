// What differs between two states of a catalogue, in a label's words.
import type { Contributor } from '@label-vault/manifest';
import * as access from './access-changes.ts';
import type { DescribeChange, FieldChange } from './access-changes.ts';
import { differs, keyOfRecord } from './publish.ts';
import type { AssetRecord, ManifestRecord, CatalogRecords, Role } from './records.ts';

/** In the order that a reviewer should read them. */
const kinds = [
  'visibility',
  'added',
  'embargo',
  'download',
  'bump',
  'preview',
  'withdrawn',
  'master',
  'rights_holder',
  'credits',
  'details',
] as const;

export interface Change extends FieldChange {
  manifest: string;
  /** Absent for a change to the release's own fields. */
  asset?: string;
  title: string;
  kind: (typeof kinds)[number];
  /** The asset has no file yet, so the change takes effect with its upload. */
  pending: boolean;
}

export interface Counts {
  created: number;
  updated: number;
  withdrawn: number;
  unchanged: number;
}

type KindedChange = FieldChange & Pick<Change, 'kind'>;

const harmless = (description: string): FieldChange => ({ widens: false, description });

function creditsChange(before: AssetRecord, after: AssetRecord): FieldChange {
  const words = ({ name, role }: Contributor): string => `${name} (${role})`;
  const [old, now] = [before.contributors.map(words), after.contributors.map(words)];
  const added = now.filter((credit) => !old.includes(credit)).join(', ');
  const removed = old.filter((credit) => !now.includes(credit)).join(', ');
  const parts = [added && `adds ${added}`, removed && `removes ${removed}`].filter(Boolean);
  return harmless(`changes credits: ${parts.join('; ') || 'their order or details'}`);
}

function replacement(description: string, after: AssetRecord, role: Role, isLinked?: boolean): FieldChange {
  return { ...harmless(description), audience: access.describeAudience(after, role, isLinked) };
}

function masterChange({ stored: old }: AssetRecord, after: AssetRecord, isLinked?: boolean): FieldChange {
  const now = after.stored;
  if (old?.sha256 === now?.sha256) return harmless('keeps its master, which is stored in a new place');
  const [oldHash = '', newHash = ''] = [old?.sha256.slice(0, 12), now?.sha256.slice(0, 12)];
  return replacement(`has its master replaced (${oldHash} becomes ${newHash})`, after, 'master', isLinked);
}

function previewChange({ preview: old }: AssetRecord, after: AssetRecord, isLinked?: boolean): FieldChange {
  const { preview: now, visibility } = after;
  if (old && !now) return harmless('loses its preview');
  if (old && old.stored.sha256 === now?.stored.sha256) return harmless('keeps its preview, with new details');
  if (old) return replacement('has its preview replaced', after, 'preview', isLinked);
  if (visibility !== 'bumped_only') return harmless('gets a preview');
  return { widens: true, description: 'gets a preview, so anyone can see its title and hear the clip' };
}

function previewStartChange(_before: AssetRecord, { preview_start: start }: AssetRecord): FieldChange {
  return harmless(
    start === undefined
      ? 'has no preview cut from it any more'
      : `has its preview cut from ${start} seconds in`,
  );
}

const rightsHolderChange: DescribeChange = (before, after) =>
  harmless(`changes rights holder from ${before.rights_holder} to ${after.rights_holder}`);

function preparedChange({ prepared: old }: AssetRecord, { prepared: now }: AssetRecord): FieldChange {
  if (!now) return harmless('has no copy for fans until it is prepared again');
  return harmless(old ? 'has what fans play prepared anew' : 'is prepared for fans');
}

const describers: Partial<Record<string, [Change['kind'], DescribeChange]>> = {
  visibility: ['visibility', access.visibilityChange],
  download: ['download', access.downloadChange],
  playback: ['download', access.playbackChange],
  prepared: ['details', preparedChange],
  available_from: ['embargo', access.embargoChange],
  bump: ['bump', access.bumpChange],
  preview: ['preview', previewChange],
  preview_start: ['preview', previewStartChange],
  stored: ['master', masterChange],
  contributors: ['credits', creditsChange],
  rights_holder: ['rights_holder', rightsHolderChange],
};

function changedFields(before: object, after: object): { field: string; old: unknown; now: unknown }[] {
  const [a, b] = [before as Record<string, unknown>, after as Record<string, unknown>];
  return Object.keys({ ...a, ...b })
    .filter((field) => differs(a[field], b[field]))
    .map((field) => ({ field, old: a[field], now: b[field] }));
}

function detailChange({ field, old, now }: { field: string; old: unknown; now: unknown }): KindedChange {
  const words = (value: unknown): string =>
    value === undefined ? 'nothing' : JSON.stringify(value).replace(/^(.{120}).+/su, '$1…');
  return { kind: 'details', ...harmless(`changes ${field} from ${words(old)} to ${words(now)}`) };
}

/** What a program keeps for another, and no person edits. */
const undescribed = ['pending_preview', 'taken_down', 'earlier_masters'];

function assetChanges(
  before: AssetRecord | undefined,
  after: AssetRecord | undefined,
  isLinked?: boolean,
): KindedChange[] {
  if (!after || (before?.stored && !after.stored)) {
    return [{ kind: 'withdrawn', ...harmless(before?.stored ? 'is withdrawn' : 'is taken out') }];
  }
  if (!before || (after.stored && !before.stored)) {
    return [{ kind: 'added', widens: true, description: `is added: it is ${access.describeAccess(after)}` }];
  }
  const changed = changedFields(before, after).filter(({ field }) => !undescribed.includes(field));
  return changed.map((change) => {
    const [kind, describe] = describers[change.field] ?? [];
    return kind && describe ? { kind, ...describe(before, after, isLinked) } : detailChange(change);
  });
}

/** A preview whose file is still to come is published by its upload, so it is described in advance. */
function pendingPreview(
  before: AssetRecord | undefined,
  after: AssetRecord | undefined,
): KindedChange | undefined {
  if (!before || !after?.pending_preview || before.pending_preview || before.preview) return undefined;
  return { kind: 'preview', ...previewChange(before, after) };
}

function manifestChanges(before: ManifestRecord, after: ManifestRecord): KindedChange[] {
  const sharedOrder = (a: ManifestRecord, b: ManifestRecord): string => {
    const others = new Set(b.order);
    return a.order.filter((id) => others.has(id)).join();
  };
  const changes = changedFields({ ...before, order: [] }, { ...after, order: [] }).map(detailChange);
  if (sharedOrder(before, after) === sharedOrder(after, before)) return changes;
  return [...changes, { kind: 'details', ...harmless('changes its playing order') }];
}

/** Changes that widen access come first. */
export const inReadingOrder = (a: Change, b: Change): number =>
  Number(b.widens) - Number(a.widens) || kinds.indexOf(a.kind) - kinds.indexOf(b.kind);

/**
 * The changes are in reading order. Pending assets are described, but are in no count. `linked` has the keys
 * of the assets that a private link opens afterwards, where that is known.
 */
export function diffRecords(
  before: CatalogRecords,
  after: CatalogRecords,
  linked?: ReadonlySet<string>,
): { changes: Change[]; counts: Counts } {
  const changes: Change[] = [];
  const counts: Counts = { created: 0, updated: 0, withdrawn: 0, unchanged: 0 };
  const oldAssets = new Map(before.assets.map((record) => [keyOfRecord(record), record]));
  const newAssets = new Map(after.assets.map((record) => [keyOfRecord(record), record]));

  for (const [key, { manifest, id, title }] of new Map([...oldAssets, ...newAssets])) {
    const [old, now] = [oldAssets.get(key), newAssets.get(key)];
    const found = assetChanges(old, now, linked?.has(key));
    const pending = !old?.stored && !now?.stored;
    const add = (change: KindedChange, isPending: boolean): void => {
      // No rule lets a fan reach an asset that stays with the label.
      const widens = change.widens && now?.visibility !== 'label_only';
      changes.push({ manifest, asset: id, title, pending: isPending, ...change, widens });
    };
    for (const change of found) add(change, pending);
    const preview = pendingPreview(old, now);
    if (preview) add(preview, true);
    if (old?.stored && now?.stored) counts[found.length > 0 ? 'updated' : 'unchanged']++;
    else if (!pending) counts[now?.stored ? 'created' : 'withdrawn']++;
  }

  const oldManifests = new Map(before.manifests.map((record) => [record.id, record]));
  for (const now of after.manifests) {
    for (const change of manifestChanges(oldManifests.get(now.id) ?? now, now)) {
      changes.push({ manifest: now.id, title: now.title, ...change, pending: false });
    }
  }
  changes.sort(inReadingOrder);
  return { changes, counts };
}

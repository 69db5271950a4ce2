// What differs between two states of a catalogue, in a label's words.
import {
  accessOf,
  bumpChange,
  downloadChange,
  embargoChange,
  visibilityChange,
  type Difference,
} from './describe-access.ts';
import { canonicalJson } from './publish.ts';
import type { AssetRecord, Contributor, ManifestRecord, CatalogRecords } from './records.ts';

/** From most to least in need of a reviewer's eye. */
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

export interface Change extends Difference {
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

type Found = Difference & Pick<Change, 'kind'>;
type Describe = (before: AssetRecord, after: AssetRecord) => Difference;

const plain = (description: string): Difference => ({ widens: false, description });
const differs = (a: unknown, b: unknown): boolean => a !== b && canonicalJson(a) !== canonicalJson(b);

export const keyOfRecord = ({ manifest, id }: Pick<AssetRecord, 'manifest' | 'id'>): string =>
  `${manifest}/${id}`;

function creditsChange(before: AssetRecord, after: AssetRecord): Difference {
  const words = ({ name, role }: Contributor): string => `${name} (${role})`;
  const only = (a: AssetRecord, b: AssetRecord, verb: string): string[] => {
    const credits = a.contributors.map(words).filter((credit) => !b.contributors.map(words).includes(credit));
    return credits.length > 0 ? [`${verb} ${credits.join(', ')}`] : [];
  };
  const parts = [...only(after, before, 'adds'), ...only(before, after, 'removes')];
  return plain(`changes credits: ${parts.join('; ') || 'their order or details'}`);
}

function masterChange({ stored: old }: AssetRecord, { stored: now }: AssetRecord): Difference {
  if (old?.sha256 === now?.sha256) return plain('keeps its master, which is stored in a new place');
  return plain(
    `has its master replaced (${old?.sha256.slice(0, 12) ?? ''} becomes ${now?.sha256.slice(0, 12) ?? ''})`,
  );
}

function previewChange({ preview: old }: AssetRecord, { preview: now, visibility }: AssetRecord): Difference {
  if (old) return plain(now ? 'has its preview replaced' : 'loses its preview');
  const teaser = visibility === 'bumped_only';
  return {
    widens: teaser,
    description: `gets a preview${teaser ? ', so anyone can see its title and hear the clip' : ''}`,
  };
}

const describers: Partial<Record<string, [Change['kind'], Describe]>> = {
  visibility: ['visibility', visibilityChange],
  download: ['download', downloadChange],
  available_from: ['embargo', embargoChange],
  bump: ['bump', bumpChange],
  preview: ['preview', previewChange],
  stored: ['master', masterChange],
  contributors: ['credits', creditsChange],
  rights_holder: [
    'rights_holder',
    (a, b) => plain(`changes rights holder from ${a.rights_holder} to ${b.rights_holder}`),
  ],
};

function changedFields(before: object, after: object): { field: string; old: unknown; now: unknown }[] {
  const [a, b] = [before as Record<string, unknown>, after as Record<string, unknown>];
  return Object.keys({ ...a, ...b })
    .filter((field) => differs(a[field], b[field]))
    .map((field) => ({ field, old: a[field], now: b[field] }));
}

function detailChange({ field, old, now }: { field: string; old: unknown; now: unknown }): Found {
  const words = (value: unknown): string =>
    value === undefined ? 'nothing' : JSON.stringify(value).replace(/^(.{120}).+/su, '$1…');
  return { kind: 'details', ...plain(`changes ${field} from ${words(old)} to ${words(now)}`) };
}

function assetChanges(before: AssetRecord | undefined, after: AssetRecord | undefined): Found[] {
  if (!after || (before?.stored && !after.stored)) {
    return [{ kind: 'withdrawn', ...plain(before?.stored ? 'is withdrawn' : 'is taken out') }];
  }
  if (!before || (after.stored && !before.stored)) {
    return [{ kind: 'added', widens: true, description: `is added: it is ${accessOf(after)}` }];
  }
  const changed = changedFields(before, after).filter(({ field }) => field !== 'pending_preview');
  return changed.map((change) => {
    const [kind, describe] = describers[change.field] ?? [];
    return kind && describe ? { kind, ...describe(before, after) } : detailChange(change);
  });
}

function headerChanges(before: ManifestRecord, after: ManifestRecord): Found[] {
  const shared = (a: ManifestRecord, b: ManifestRecord): string => {
    const others = new Set(b.order);
    return a.order.filter((id) => others.has(id)).join();
  };
  const fields = changedFields(before, after)
    .filter(({ field }) => field !== 'order')
    .map(detailChange);
  const reordered = shared(before, after) !== shared(after, before);
  return reordered ? [...fields, { kind: 'details', ...plain('changes its playing order') }] : fields;
}

/** Changes that widen access come first. Pending assets are described, but are in no count. */
export function diffRecords(
  before: CatalogRecords,
  after: CatalogRecords,
): { changes: Change[]; counts: Counts } {
  const changes: Change[] = [];
  const counts: Counts = { created: 0, updated: 0, withdrawn: 0, unchanged: 0 };
  const oldAssets = new Map(before.assets.map((record) => [keyOfRecord(record), record]));
  const newAssets = new Map(after.assets.map((record) => [keyOfRecord(record), record]));

  for (const [key, { manifest, id, title }] of new Map([...oldAssets, ...newAssets])) {
    const [old, now] = [oldAssets.get(key), newAssets.get(key)];
    const found = assetChanges(old, now);
    const pending = !old?.stored && !now?.stored;
    const promised =
      old && now?.pending_preview && !old.pending_preview && !old.preview
        ? [{ kind: 'preview' as const, ...previewChange(old, now), pending: true }]
        : [];
    for (const change of [...found, ...promised]) {
      // No rule lets a fan reach an asset that stays with the label.
      changes.push({
        manifest,
        asset: id,
        title,
        pending,
        ...change,
        widens: change.widens && now?.visibility !== 'label_only',
      });
    }
    if (old?.stored && now?.stored) counts[found.length > 0 ? 'updated' : 'unchanged']++;
    else if (!pending) counts[now?.stored ? 'created' : 'withdrawn']++;
  }

  const oldManifests = new Map(before.manifests.map((record) => [record.id, record]));
  for (const now of after.manifests) {
    for (const change of headerChanges(oldManifests.get(now.id) ?? now, now)) {
      changes.push({ manifest: now.id, title: now.title, ...change, pending: false });
    }
  }
  changes.sort(
    (a, b) => Number(b.widens) - Number(a.widens) || kinds.indexOf(a.kind) - kinds.indexOf(b.kind),
  );
  return { changes, counts };
}

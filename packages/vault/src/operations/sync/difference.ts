// What must be sent to make the platform equal to a catalogue. Only manifests whose digests differ are fetched.
import { groupBy } from '@label-vault/manifest';
import {
  diffRecords,
  digestOfManifest,
  digestOfRecord,
  keyOfRecord,
  recordValidators,
} from '@label-vault/protocol';
import type {
  AssetRecord,
  CatalogRecords,
  Change,
  Counts,
  ManifestRecord,
  PlatformState,
  Sealed,
  SyncBatch,
} from '@label-vault/protocol';
import { inRequests, type Platform } from '../../adapters/platform/platform.ts';
import { endedLinks } from './links.ts';

export interface Difference {
  batch: SyncBatch;
  /** The platform's well-formed assets in the manifests that differ, by key. */
  heldAssets: Map<string, AssetRecord>;
  changes: Change[];
  counts: Counts;
  /** The keys of rows that were edited by hand. */
  edited: string[];
  /** The keys of the assets whose private links end. */
  linksEnded: string[];
}

type Rows = Omit<SyncBatch, 'withdrawals'>;

/** Bounds the size of one look-up's reply, and the function's time to make it. */
const recordsPerLookup = 1000;

export function sealed<T extends ManifestRecord | AssetRecord>(record: T): { record: T; digest: string } {
  return { record, digest: digestOfRecord(record) };
}

/** Skips rows that an edit by hand has left malformed. They count as absent, and are sent again. */
function unsealed({ manifests, assets }: Rows): CatalogRecords {
  const wellFormed = <T>(rows: Sealed<T>[], list: keyof Rows): T[] =>
    rows
      .filter((row) => row.digest !== null || recordValidators[list]()(row.record))
      .map((row) => row.record);
  return { manifests: wellFormed(manifests, 'manifests'), assets: wellFormed(assets, 'assets') };
}

export async function fetchRows(platform: Platform, manifests: PlatformState['manifests']): Promise<Rows> {
  const replies: Rows[] = [];
  const ids: string[] = [];
  let count = 0;
  for (const [index, { id, assets }] of manifests.entries()) {
    ids.push(id);
    count += assets + 1;
    if (count < recordsPerLookup && index < manifests.length - 1) continue;
    replies.push(await platform.records(ids.splice(0)));
    count = 0;
  }
  return { manifests: replies.flatMap((one) => one.manifests), assets: replies.flatMap((one) => one.assets) };
}

/** The ids of the manifests whose digest is the platform's. */
export function unchangedManifests(wanted: CatalogRecords, state: PlatformState): Set<string> {
  const heldDigests = new Map(state.manifests.map(({ id, digest }) => [id, digest]));
  const assetsOf = groupBy(wanted.assets, ({ manifest }) => manifest);
  const unchanged = wanted.manifests.filter((record) => {
    const assets = (assetsOf.get(record.id) ?? []).map((one) => ({
      id: one.id,
      digest: digestOfRecord(one),
    }));
    return heldDigests.get(record.id) === digestOfManifest(digestOfRecord(record), assets);
  });
  return new Set(unchanged.map(({ id }) => id));
}

export async function differenceFrom(
  platform: Platform,
  state: PlatformState,
  wanted: CatalogRecords,
): Promise<Difference> {
  const unchanged = unchangedManifests(wanted, state);
  const differing: Rows = {
    manifests: wanted.manifests.filter(({ id }) => !unchanged.has(id)).map(sealed),
    assets: wanted.assets.filter(({ manifest }) => !unchanged.has(manifest)).map(sealed),
  };
  const wantedKeys = new Set([...wanted.manifests, ...wanted.assets].map(keyOfRecord));
  const outdated = state.manifests.filter(({ id }) => !unchanged.has(id));
  const held = await fetchRows(platform, outdated);

  const heldRows = [...held.manifests, ...held.assets];
  const heldDigests = new Map(heldRows.map(({ record, digest }) => [keyOfRecord(record), digest]));
  const isNew = ({ record, digest }: Sealed<{ id: string }>): boolean =>
    heldDigests.get(keyOfRecord(record)) !== digest;
  const withdrawals = heldRows.flatMap(({ record }): SyncBatch['withdrawals'] => {
    if (wantedKeys.has(keyOfRecord(record))) return [];
    if (!('manifest' in record)) return [{ manifest: record.id }];
    // A manifest's withdrawal covers its assets.
    return wantedKeys.has(record.manifest) ? [{ manifest: record.manifest, asset: record.id }] : [];
  });

  const before = unsealed(held);
  const after = unsealed(differing);
  const linksEnded = endedLinks(state.linked, before.assets, after.assets);
  const linked = new Set(state.linked);
  for (const key of linksEnded) linked.delete(key);
  const { changes, counts } = diffRecords(before, after, linked);
  return {
    batch: {
      manifests: differing.manifests.filter(isNew),
      assets: differing.assets.filter(isNew),
      withdrawals,
    },
    heldAssets: new Map(before.assets.map((record) => [keyOfRecord(record), record])),
    changes,
    linksEnded,
    counts: { ...counts, unchanged: wanted.assets.length - counts.created - counts.updated },
    edited: heldRows.filter(({ digest }) => digest === null).map(({ record }) => keyOfRecord(record)),
  };
}

export function splitBatch({ manifests, assets, withdrawals }: SyncBatch): SyncBatch[] {
  const items = [...manifests, ...assets, ...withdrawals];
  const groups = inRequests(items, (item) => ('record' in item ? keyOfRecord(item.record) : item.manifest));
  return groups.map((group) => {
    const members = new Set(group);
    const within = <T extends (typeof items)[number]>(all: T[]): T[] =>
      all.filter((item) => members.has(item));
    return { manifests: within(manifests), assets: within(assets), withdrawals: within(withdrawals) };
  });
}

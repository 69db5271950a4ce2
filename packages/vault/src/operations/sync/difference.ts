// What must be sent to make the platform equal to a catalogue. Only manifests whose digests differ are fetched.
import {
  bodyValidators,
  diffRecords,
  digestOfManifest,
  digestOfRecord,
  keyOfRecord,
  type AssetRecord,
  type Change,
  type Counts,
  type ManifestRecord,
  type PlatformState,
  type CatalogRecords,
  type Sealed,
  type SealedRecords,
  type SyncBatch,
} from '@label-vault/protocol';
import { inRequests, type Platform } from '../../adapters/platform/platform.ts';

export interface Difference {
  batch: SyncBatch;
  /** The platform's present records for the manifests that differ. */
  held: CatalogRecords;
  changes: Change[];
  counts: Counts;
  edited: string[];
}

/** Bounds the size of one look-up's reply, and the function's time to make it. */
const recordsOfALookUp = 1000;

const sealed = <T extends ManifestRecord | AssetRecord>(record: T): { record: T; digest: string } => ({
  record,
  digest: digestOfRecord(record),
});
const unsealed = ({ manifests, assets }: SealedRecords): CatalogRecords => ({
  manifests: manifests.map(({ record }) => record),
  assets: assets.map(({ record }) => record),
});
const keyOf = (record: ManifestRecord | AssetRecord): string =>
  'manifest' in record ? keyOfRecord(record) : record.id;

/** An edit by hand can leave anything in a row. One that is no record any more counts as absent, and is sent again. */
function isWellFormed({ record, digest }: Sealed<unknown>, list: keyof SealedRecords): boolean {
  return (
    digest !== null ||
    bodyValidators.batch()({
      manifests: [],
      assets: [],
      withdrawals: [],
      [list]: [{ record, digest: '0'.repeat(32) }],
    })
  );
}

async function fetchRecords(
  platform: Platform,
  manifests: PlatformState['manifests'],
): Promise<SealedRecords> {
  const replies: SealedRecords[] = [];
  let ids: string[] = [];
  let count = 0;
  for (const [index, { id, assets }] of manifests.entries()) {
    ids.push(id);
    count += assets + 1;
    if (count < recordsOfALookUp && index < manifests.length - 1) continue;
    replies.push(await platform.records(ids));
    [ids, count] = [[], 0];
  }
  return {
    manifests: replies.flatMap((reply) => reply.manifests),
    assets: replies.flatMap((reply) => reply.assets),
  };
}

/** Those of the wanted records that are in a manifest which the platform does not hold exactly so. */
function inDifferingManifests(wanted: CatalogRecords, state: PlatformState): SealedRecords {
  const heldDigests = new Map(state.manifests.map(({ id, digest }) => [id, digest]));
  const assetsOf = new Map(
    wanted.manifests.map(({ id }) => [id, [] as { record: AssetRecord; digest: string }[]]),
  );
  for (const record of wanted.assets) assetsOf.get(record.manifest)?.push(sealed(record));
  const manifests = wanted.manifests.map(sealed).filter(({ record: { id }, digest }) => {
    const assets = (assetsOf.get(id) ?? []).map((asset) => ({ id: asset.record.id, digest: asset.digest }));
    return heldDigests.get(id) !== digestOfManifest(digest, assets);
  });
  return { manifests, assets: manifests.flatMap(({ record }) => assetsOf.get(record.id) ?? []) };
}

export async function differenceFrom(
  platform: Platform,
  state: PlatformState,
  wanted: CatalogRecords,
): Promise<Difference> {
  const differing = inDifferingManifests(wanted, state);
  const wantedKeys = new Set([...wanted.manifests, ...wanted.assets].map(keyOf));
  const differingIds = new Set(differing.manifests.map(({ record }) => record.id));
  const held = await fetchRecords(
    platform,
    state.manifests.filter(({ id }) => differingIds.has(id) || !wantedKeys.has(id)),
  );

  const heldDigests = new Map(
    [...held.manifests, ...held.assets].map(({ record, digest }) => [keyOf(record), digest]),
  );
  const isNew = ({ record, digest }: Sealed<ManifestRecord | AssetRecord>): boolean =>
    heldDigests.get(keyOf(record)) !== digest;
  const { manifests, assets } = unsealed(held);
  const withdrawals = [
    ...manifests.filter(({ id }) => !wantedKeys.has(id)).map(({ id }) => ({ manifest: id })),
    ...assets
      .filter((record) => wantedKeys.has(record.manifest) && !wantedKeys.has(keyOf(record)))
      .map(({ manifest, id }) => ({ manifest, asset: id })),
  ];

  const wellFormed = {
    manifests: held.manifests.filter((one) => isWellFormed(one, 'manifests')),
    assets: held.assets.filter((one) => isWellFormed(one, 'assets')),
  };
  const { changes, counts } = diffRecords(unsealed(wellFormed), unsealed(differing));
  return {
    batch: {
      manifests: differing.manifests.filter(isNew),
      assets: differing.assets.filter(isNew),
      withdrawals,
    },
    held: unsealed(wellFormed),
    changes,
    counts: { ...counts, unchanged: wanted.assets.length - counts.created - counts.updated },
    edited: [...heldDigests].flatMap(([key, digest]) => (digest === null ? key : [])),
  };
}

export function splitBatch({ manifests, assets, withdrawals }: SyncBatch): SyncBatch[] {
  const items = [...manifests, ...assets, ...withdrawals];
  const within = <T>(all: T[]): ((run: unknown[]) => T[]) => {
    const members = new Set<unknown>(all);
    return (run) => run.filter((item) => members.has(item)) as T[];
  };
  const [ofManifests, ofAssets, ofWithdrawals] = [within(manifests), within(assets), within(withdrawals)];
  return inRequests(items, (item) => ('record' in item ? keyOf(item.record) : item.manifest)).map((run) => ({
    manifests: ofManifests(run),
    assets: ofAssets(run),
    withdrawals: ofWithdrawals(run),
  }));
}

// An export's files together with those that a new repository has already. The repository's own stay.
import { isDeepStrictEqual } from 'node:util';
import {
  asciiOf,
  catalogPaths,
  collectingProblems,
  loadCatalog,
  memorySource,
  type Asset,
  type Manifest,
} from '@label-vault/manifest';
import { foldName } from '../../adapters/bag/names.ts';
import type { Tree } from '../../adapters/git/join-commit.ts';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { VaultError } from '../../errors.ts';
import { preparedFolder } from '../../stored-files/prepared/records.ts';

export interface Side {
  tree: Tree;
  snapshot: Snapshot;
}

export interface Merged {
  tree: Tree;
  /** The export's files that gave way to the repository's. */
  passedOver: { path: string; isManifest: boolean }[];
  /** Whether the export's catalogue file takes the place of another. */
  replacesCatalog: boolean;
}

const catalogPathOf = ({ tree }: Side): string | undefined => catalogPaths.find((path) => tree.has(path));

/** Whether a side's manifests mean the same, as far as `meaning` goes, under the other side's catalogue file. */
function fitsUnder(side: Side, other: Side, meaning: (asset: Asset) => unknown): boolean {
  const { manifests } = side.snapshot.catalog;
  const path = catalogPathOf(other) ?? '';
  const catalogFile = collectingProblems([], () => other.snapshot.file(path));
  if (!catalogFile) return false;
  const texts = manifests.map((one) => [one.path, side.snapshot.source.read(one.path)] as const);
  const after = loadCatalog(memorySource(new Map([[path, catalogFile], ...texts]))).manifests;
  const read = ({ listed, assets }: Manifest): unknown => [listed, assets.map(meaning)];
  return isDeepStrictEqual(manifests.map(read), after.map(read));
}

/** Manifests inherit from the catalogue file, so the one that is kept must not change who may hear any of them. */
function chooseCatalog(own: Side, exported: Side): Side {
  if (!catalogPathOf(exported)) return own;
  if (own.snapshot.catalog.manifests.length === 0) return exported;
  if (fitsUnder(exported, own, (asset) => asset)) return own;
  const access = ({ visibility, download, playback, available_from, bump }: Asset): unknown => [
    visibility,
    download,
    playback,
    available_from,
    bump,
  ];
  if (fitsUnder(own, exported, access)) return exported;
  throw new VaultError(
    "The defaults or lists in this repository's manifests/catalog.yml differ from the export's, and either file would change who may hear some releases. Nothing was changed. Copy the export's over yours: it is under data/ on a disk, and in the latest git bundle in a bucket. Then check your own releases with `label-vault list`, commit, and run this again.",
  );
}

const foldersOf = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** A rebuild changes nothing in a manifest but the ids of its files. */
function withoutFileIds({ snapshot }: Side, path: string): string | undefined {
  const bytes = collectingProblems([], () => snapshot.file(path));
  return bytes && asciiOf(bytes).replace(/github_asset_id: \d+/g, '');
}

/** `givesWay` tells the repository's files that hold nothing of its own, so that the export's are taken. */
export function mergeTrees(own: Side, exported: Side, givesWay?: (path: string) => boolean): Merged {
  const tree = new Map(own.tree);
  const [ownCatalog, theirCatalog] = [catalogPathOf(own), catalogPathOf(exported)];
  const entry = exported.tree.get(theirCatalog ?? '');
  const takesCatalog = chooseCatalog(own, exported) === exported && theirCatalog && entry;
  if (takesCatalog) {
    tree.delete(ownCatalog ?? '');
    tree.set(theirCatalog, entry);
  }

  const files = new Set([...own.tree.keys()].map(foldName));
  const folders = new Set([...files].flatMap(foldersOf));
  const ownIds = new Set(own.snapshot.catalog.manifests.map(({ id }) => id));
  const idsByPath = new Map(exported.snapshot.catalog.manifests.map(({ path, id }) => [path, id]));
  const passedOver: Merged['passedOver'] = [];
  for (const [path, theirs] of exported.tree) {
    if (tree.get(path) === theirs) continue;
    // The repository's own record names copies that it has.
    if (path.startsWith(`${preparedFolder}/`) && tree.has(path)) continue;
    const folded = foldName(path);
    const id = idsByPath.get(path);
    const isTaken =
      path === theirCatalog ||
      folders.has(folded) ||
      [folded, ...foldersOf(folded)].some((one) => files.has(one)) ||
      ownIds.has(id ?? '');
    const replaces = path !== theirCatalog && own.tree.has(path) && givesWay?.(path);
    if (!isTaken || replaces) tree.set(path, theirs);
    else if (!id || withoutFileIds(own, path) !== withoutFileIds(exported, path)) {
      passedOver.push({ path, isManifest: id !== undefined });
    }
  }
  const replacesCatalog = Boolean(takesCatalog && ownCatalog && own.tree.get(ownCatalog) !== entry);
  return { tree, passedOver, replacesCatalog };
}

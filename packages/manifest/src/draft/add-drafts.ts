import type { CatalogFile } from '../catalog/catalog-file.ts';
import { editManifest, newManifest } from '../edit/edit.ts';
import { throwErrorAt } from '../problem.ts';
import type { AssetData, ManifestData } from '../schema/types.ts';
import { inWords } from '../values/ids.ts';
import { draftAssets, draftManifest, inPlayingOrder, type TaggedFile } from './draft.ts';

export interface DraftRequest {
  catalog: CatalogFile;
  path: string;
  id: string;
  /** The manifest as it is, if there is one. */
  present: Uint8Array | undefined;
  files: TaggedFile[];
  /** For a new manifest whose files have no album tag. Default: its id, in words. */
  title?: string;
}

/** The manifest with an entry for each file that has none. It is made if it does not exist. */
export function addDrafts({ catalog, path, id, present, files, title }: DraftRequest): {
  bytes: Uint8Array;
  added: AssetData[];
} {
  let added: AssetData[] = [];
  const extend = (data: ManifestData): void => {
    const named = new Set(data.assets?.map(({ file }) => file?.normalize()));
    const unnamed = files.filter(({ name }) => !named.has(name.normalize()));
    added = draftAssets(catalog, data, inPlayingOrder(unnamed));
    if (added.length > 0) data.assets = [...(data.assets ?? []), ...added];
  };
  if (present) return { bytes: editManifest(path, present, extend), added };
  if (files.length === 0) {
    throwErrorAt(path, undefined, {
      cause: 'The manifest is no longer there.',
      remedy: 'Bring it back, or name its new path, and run again.',
    });
  }
  const data = draftManifest(catalog, id, title ?? inWords(id), files);
  if (path.includes('/drops/')) data.type = 'drop';
  extend(data);
  return { bytes: newManifest(path, data), added };
}

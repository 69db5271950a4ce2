// Which manifest an upload is for, and which version of it counts.
import { posix, relative, resolve, sep } from 'node:path';
import {
  collectingProblems,
  asId,
  isError,
  isYamlPath,
  mentionsId,
  pathForNewManifest,
  readCatalogFile,
  readManifest,
  throwIfErrors,
  type CatalogFile,
  type Manifest,
} from '@label-vault/manifest';
import type { Branch } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';
import { idOfTag } from '../../stored-files/tags.ts';
import { needsUncommitted, refuseHiddenRestriction } from './uncommitted-edits.ts';

export interface Target {
  catalog: CatalogFile;
  id: string;
  path: string;
  /** Absent when it is still to be made. */
  manifest?: Manifest;
  bytes?: Uint8Array;
  /** Whether this is the uncommitted version, which then goes into the commit. */
  carried: boolean;
}

export interface TargetRequest {
  /** A path or an id. */
  manifest?: string;
  releaseTag?: string;
  cwd: string;
}

const baseId = (path: string): string => asId(posix.basename(path).replace(/\.ya?ml$/i, ''));

function pathInRepository(
  root: string,
  cwd: string,
  typed: string,
  exists: (path: string) => boolean,
): string {
  const candidates = [cwd, root, resolve(root, 'manifests'), resolve(root, 'manifests/releases')]
    .map((folder) => relative(root, resolve(folder, typed)).replaceAll(sep, '/'))
    .filter((path) => !/^(\.\.\/|\.git\/|\/|[a-z]:)/i.test(path));
  const path =
    candidates.find(exists) ??
    candidates.find((one) => /^manifests\/.+\//.test(one) && !one.startsWith('manifests/manifests'));
  if (path === undefined || /(^|\/)\.\./.test(relative(root, resolve(cwd, typed)))) {
    throw new VaultError(
      `The manifest ${typed} is not among this repository's manifests. Give its id, or a path such as manifests/releases/album.yml.`,
    );
  }
  return path;
}

function pathOfId({ snapshot, uncommitted }: Branch, catalog: CatalogFile, id: string): string {
  const { manifests, problems } = snapshot.catalog;
  const edited = [...uncommitted].flatMap(
    ([path, bytes]) => collectingProblems([], () => readManifest(catalog, path, bytes)) ?? [],
  );
  const found = [...edited, ...manifests].find((manifest) => manifest.id === id);
  // An unreadable manifest may be the one: its errors are of more use than a second manifest with its id.
  const mayHaveId = (path: string): boolean => {
    const bytes = uncommitted.get(path) ?? collectingProblems([], () => snapshot.file(path));
    return baseId(path) === id || (bytes !== undefined && mentionsId(bytes, id, 'top level'));
  };
  const unread = [...problems.filter(isError).map(({ file }) => file), ...uncommitted.keys()].filter(
    (path) => path !== catalog.path,
  );
  return (
    found?.path ??
    unread.filter((path) => path.startsWith('manifests/')).find(mayHaveId) ??
    pathForNewManifest(catalog, id)
  );
}

export function findTarget(
  root: string,
  branch: Branch,
  { manifest: typed, releaseTag, cwd }: TargetRequest,
): Target {
  const { snapshot, uncommitted } = branch;
  const reference = typed ?? (releaseTag && idOfTag(releaseTag));
  if (!reference) throw new VaultError('Name the manifest, or a release tag such as midnight-dreaming-v1.');
  const catalog = readCatalogFile(snapshot.source);
  const isPath = typed !== undefined && isYamlPath(typed);
  const wantedId = isPath ? baseId(typed.replaceAll(sep, '/')) : asId(reference);
  const path = isPath
    ? pathInRepository(root, cwd, typed, (one) => snapshot.source.has(one) || uncommitted.has(one))
    : pathOfId(branch, catalog, wantedId);

  const committed = snapshot.catalog.manifests.find((one) => one.path === path);
  const edited = uncommitted.get(path);
  const local = edited && readManifest(catalog, path, edited);
  const carried = local !== undefined && needsUncommitted(local, committed);
  if (!carried) throwIfErrors(snapshot.catalog.problems.filter(({ file }) => file === path));
  const bytes = carried ? edited : snapshot.file(path);
  const manifest = carried ? local : (committed ?? (bytes && readManifest(catalog, path, bytes)));
  const id = manifest?.id ?? wantedId;
  if (manifest && bytes) refuseHiddenRestriction(branch, catalog.path, manifest, bytes);

  const twin = snapshot.catalog.manifests.find((other) => other.id === id && other.path !== path);
  if (twin) {
    throw new VaultError(
      `The id ${id} belongs to ${twin.path} on the branch. Name that manifest, or commit the renaming first.`,
    );
  }
  if (!isPath && id !== wantedId) {
    throw new VaultError(
      `No manifest has the id ${wantedId}: ${path} has the id ${id}. Use that id, or name the manifest by its path.`,
    );
  }
  return { catalog, id, path, manifest, bytes, carried };
}

import { errorAt, isError, ProblemsError, warningAt, type Problem } from '../problem.ts';
import { readDocument } from '../read/document.ts';
import { byCodePoint } from '../text/compare.ts';
import {
  isCatalogPath,
  manifestsFolder,
  missingFiles,
  readCatalogFile,
  type CatalogFile,
} from './catalog-file.ts';
import { copiedBlocks } from './copied-blocks.ts';
import { idleDefaults } from './idle-defaults.ts';
import { isMisnamedManifest, misnamedWarning } from './misnamed.ts';
import { slotsOf, type Catalog, type Manifest } from './model.ts';
import { previewStartProblems } from './preview-starts.ts';
import { previewProblems } from './previews.ts';
import { resolveManifest } from './resolve.ts';
import { isLink, type ManifestSource } from './sources.ts';

/** Runs `step`. If it throws a ProblemsError, adds its problems to `problems` and returns undefined. */
export function collectingProblems<T>(problems: Problem[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ProblemsError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}

/** One manifest with its defaults resolved. Throws a ProblemsError with everything that is wrong in it. */
export function readManifest(catalog: CatalogFile | undefined, path: string, bytes: Uint8Array): Manifest {
  return resolveManifest(catalog, path, readDocument('manifest', path, bytes));
}

export function manifestPaths(source: ManifestSource, catalog: CatalogFile | undefined): string[] {
  const elsewhere = (catalog?.entries ?? [])
    .filter(({ folder }) => !`${folder}/`.startsWith(`${manifestsFolder}/`))
    .flatMap(({ folder, matches }) =>
      source.list(folder).filter((path) => matches(path) || `${folder}/`.startsWith(`${path}/`)),
    );
  // Dot files are editors' lock files and macOS's `._` twins.
  return [...new Set([...source.list(manifestsFolder), ...elsewhere])]
    .filter((path) => !isCatalogPath(path) && !/(^|\/)\./.test(path))
    .sort(byCodePoint);
}

function withoutDuplicates(manifests: Manifest[], problems: Problem[]): Manifest[] {
  const byId = new Map<string, Manifest>();
  for (const manifest of manifests.toSorted((a, b) => Number(b.listed) - Number(a.listed))) {
    const first = byId.get(manifest.id);
    if (!first) byId.set(manifest.id, manifest);
    else {
      const cause = `The id ${manifest.id} is already used by ${first.path}.`;
      const remedy = 'Give the newer manifest an id of its own.';
      problems.push(errorAt(manifest.path, manifest.line, { cause, remedy }));
    }
  }
  return manifests.filter((manifest) => byId.get(manifest.id) === manifest);
}

/** Reads and checks the whole catalogue. Bad files never throw: they are in `problems`, and the rest is read. */
export function loadCatalog(source: ManifestSource): Catalog {
  const problems: Problem[] = [];
  const catalog = collectingProblems(problems, () => readCatalogFile(source));
  const found = manifestPaths(source, catalog);
  // A link to a folder has no extension either, and is an error.
  const misnamed = new Set(found.filter((path) => isMisnamedManifest(path) && !isLink(source, path)));
  const paths = found.filter((path) => !misnamed.has(path));
  problems.push(...[...misnamed].map(misnamedWarning));
  if (catalog) problems.push(...missingFiles(catalog, paths));

  const remarks = [...(catalog?.remarks ?? [])];
  const readOne = (path: string): Manifest => {
    const document = readDocument('manifest', path, source.read(path));
    remarks.push(
      ...document.remarks,
      ...idleDefaults(path, document),
      ...previewStartProblems(path, document),
    );
    return resolveManifest(catalog, path, document);
  };
  const read = paths.flatMap((path) => collectingProblems(problems, () => readOne(path)) ?? []);
  const manifests = withoutDuplicates(read, problems);
  for (const { path, line, listed } of manifests) {
    if (!catalog || listed) continue;
    const cause = 'The catalogue does not list this manifest, so it is not synced.';
    const remedy = `To publish it, add it under releases or drops in ${catalog.path}.`;
    problems.push(warningAt(path, line, { cause, remedy }));
  }
  const slots = manifests.flatMap(slotsOf);
  const allRemarks = [...remarks, ...copiedBlocks(slots), ...previewProblems(slots)];
  return {
    ...(catalog && { label: catalog.data.label }),
    ...(catalog?.data.team && { team: catalog.data.team }),
    manifests,
    problems: [...problems, ...allRemarks.filter((remark) => !isError(remark))],
    objections: allRemarks.filter(isError),
  };
}

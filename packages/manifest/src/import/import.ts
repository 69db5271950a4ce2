import { pathForNewManifest, readCatalogFile, type CatalogFile } from '../catalog/catalog-file.ts';
import { collectingProblems, loadCatalog } from '../catalog/load.ts';
import type { ManifestSource } from '../catalog/sources.ts';
import { fallbackRights } from '../draft/draft.ts';
import { editManifest, newManifest } from '../edit/edit.ts';
import { errorAt, isError, sortAndLimit, throwIfErrors, warningAt, type Problem } from '../problem.ts';
import type { ManifestData } from '../schema/types.ts';
import { schemaVersion } from '../schema/validator.ts';
import type { ColumnMap } from './columns.ts';
import { mergeRelease, type Disagreement } from './merge.ts';
import { findManifests, gatherReleases, newIds, type SheetRelease } from './releases.ts';
import { readRow, type DateOrder } from './rows.ts';
import { readSheet } from './sheet.ts';

export interface ImportOptions {
  map: ColumnMap;
  dateOrder?: DateOrder;
  encoding?: string;
}

export interface ImportedManifest {
  id: string;
  path: string;
  status: 'created' | 'updated' | 'unchanged';
  bytes: Uint8Array;
}

export interface Imported {
  manifests: ImportedManifest[];
  tracks: number;
  /** The headers of the columns that were not used. */
  ignored: string[];
  warnings: Problem[];
}

function create(catalog: CatalogFile, id: string, release: SheetRelease): ImportedManifest {
  const { type = 'album', ...fields } = release.fields;
  const performer = fields.artist ? { contributors: [{ name: fields.artist, role: 'performer' }] } : {};
  const defaults = {
    visibility: 'label_only' as const,
    ...fallbackRights(catalog, fields.artist, catalog.data.defaults ?? {}),
    ...performer,
  };
  const data: ManifestData = { schema: schemaVersion, id, type, ...fields, defaults };
  mergeRelease(catalog, data, release);
  const path = pathForNewManifest(catalog, id, type === 'drop' ? 'drops' : 'releases');
  return { id, path, status: 'created', bytes: newManifest(path, data) };
}

/** The manifests for a spreadsheet. Nothing is written. Throws a ProblemsError with every bad row. */
export function importSheet(
  source: ManifestSource,
  file: string,
  content: Uint8Array,
  { map, dateOrder, encoding }: ImportOptions,
): Imported {
  const catalog = readCatalogFile(source);
  const present = loadCatalog(source);
  // A manifest that cannot be read may be one of the sheet's releases.
  const unreadable = present.problems.filter(isError);
  const sheet = readSheet(file, content, map, encoding);
  const problems = [...sheet.warnings];
  const rows = sheet.rows.flatMap((row) => readRow(file, sheet, row, dateOrder, problems) ?? []);
  if (sheet.rows.length === 0) {
    const remedy = 'Save the sheet that has the tracks.';
    problems.push(errorAt(file, 1, { cause: 'There are no rows under the header.', remedy }));
  }
  const releases = gatherReleases(file, rows, problems);
  throwIfErrors([...unreadable, ...sortAndLimit(problems)]);

  const found = findManifests(releases, present.manifests);
  const fileNames = present.manifests.map(({ path }) => path.replace(/^.*\/|\.ya?ml$/gi, '').toLowerCase());
  const ids = newIds(
    releases.filter((release) => !found.has(release)),
    new Set([...present.manifests.map(({ id }) => id), ...fileNames]),
  );

  function update({ id, path }: { id: string; path: string }, release: SheetRelease): ImportedManifest {
    const before = source.read(path);
    const disagreements: Disagreement[] = [];
    const bytes = editManifest(path, before, (data) => {
      disagreements.push(...mergeRelease(catalog, data, release));
    });
    for (const { row, field } of disagreements) {
      const cause = `Row ${row.row} differs from ${path} in ${field}.`;
      const remedy = "The manifest's value is kept: to change it, edit the manifest.";
      problems.push(warningAt(file, row.line, { cause, remedy }));
    }
    return { id, path, bytes, status: bytes === before ? 'unchanged' : 'updated' };
  }

  const manifests = releases.flatMap((release) => {
    const manifest = found.get(release);
    const imported = collectingProblems(problems, () =>
      manifest ? update(manifest, release) : create(catalog, ids.get(release) ?? '', release),
    );
    return imported ?? [];
  });
  throwIfErrors(problems);
  return { manifests, tracks: rows.length, ignored: sheet.ignored, warnings: problems };
}

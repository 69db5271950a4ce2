export {
  catalogPaths,
  pathForNewManifest,
  readCatalogFile,
  type CatalogFile,
} from './catalog/catalog-file.ts';
export { collectingProblems, loadCatalog, readManifest } from './catalog/load.ts';
export { wouldLeak } from './catalog/copied-blocks.ts';
export * from './catalog/credits.ts';
export { isAudio, kindsIn, mediumOf } from './catalog/kinds.ts';
export * from './catalog/mentions-id.ts';
export * from './catalog/model.ts';
export { startInWords } from './values/start.ts';
export { longestPreview, previewPadding, shortestPreview } from './catalog/previews.ts';
export * from './catalog/sources.ts';
export * from './catalog/stated-access.ts';
export { stillOnTeam } from './catalog/stated-team.ts';
export { addDrafts } from './draft/add-drafts.ts';
export { draftFolder } from './draft/draft-folder.ts';
export type { TaggedFile } from './draft/describe-files.ts';
export { extrasIn } from './draft/extras.ts';
export { pinsEveryEntry } from './draft/first-access.ts';
export { editManifest } from './edit/edit.ts';
export * from './edit/record-stored.ts';
export * from './files/delivery.ts';
export * from './files/file-locks.ts';
export * from './files/hash.ts';
export * from './files/list-folder.ts';
export * from './files/match.ts';
export * from './files/names.ts';
export * from './files/replace-file.ts';
export { verdictOnDrop, type Verdict, type Wishes } from './files/verdicts.ts';
export type { FolderFile } from './files/walk-folder.ts';
export * from './problem.ts';
export { largestManifest, readDocument, type ReadDocument } from './read/document.ts';
export type * from './schema/types.ts';
export { schema } from './schema/validator.ts';
export { byCodePoint, nearest, nearSpelling } from './text/compare.ts';
export { asciiOf, decodeText, encodeText } from './text/encoding.ts';
export { quotedIfNeeded } from './text/quoting.ts';
export { readDownload, readVisibility } from './values/access.ts';
export { readMoment } from './values/moments.ts';
export { BadValue } from './values/reader.ts';
export { asId, idFrom, inWords } from './values/ids.ts';
export { markdownText } from './text/markdown.ts';
export * from './catalog/search.ts';
export { importFields } from './import/columns.ts';
export { isZip } from './import/file-kind.ts';
export { checkFileSize } from './import/size-limits.ts';
export type { Workbook } from './import/workbook/model.ts';
export { importSheet, type ImportOptions } from './import/import.ts';
export { groupBy } from './group-by.ts';

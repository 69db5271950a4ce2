// What a sheet says outside the columns that are read, where that may be a limit. No guess is made at its meaning:
// a sheet that opens tracks to fans is refused, until each such column is mapped or ignored by name.
import { errorAt, warningAt, type Advice, type Problem } from '../problem.ts';
import { isAccessWord, limitNamed } from '../read/limits.ts';
import { foldAccents } from '../text/compare.ts';
import { readDate } from '../values/dates.ts';
import { excerpt } from '../values/reader.ts';
import { inDateOrder, notFixedYet } from './cells.ts';
import { mappedFields, type ColumnMap } from './columns.ts';
import { cellOf, type Sheet } from './header.ts';
import { isOpen } from './narrowness.ts';
import type { SheetRelease } from './releases.ts';
import type { TrackFields } from './rows.ts';
import type { SheetRow } from './sheet.ts';

/** Fewer words than for a manifest's keys, since sheets have columns such as Publisher and Share. */
const limitInHeader =
  /embarg|availab|visib|access|priva|\bpublic\b|\bpublish(ed)?\b|restrict|confiden|download|stream(ing|able)|\bhold\b|hidden|exclusiv|territor|\bstatus\b|expir|until|\bend date|take ?down|sperr/;
const limitInText =
  /embargo|confidential|unreleased|(do not|don.t|not for) (release|publi|shar|stream|distribut)|not (before|until)|\bon hold|hold until/i;
const noLimit = /^(n\/?a|-+|none|world(wide)?|)$/i;
/** A larger number is more likely part of a title or a code. */
const maxYearsAhead = 10;

function mayBeFutureDate(cell: string, now: number): boolean {
  const today = new Date(now).toISOString().slice(0, 10);
  const text = cell.replace(/[t ]\d\d?:\d\d.*/i, '').replace(/^(\d\d?[./-]\w{1,3}[./-])(\d\d)$/, '$120$2');
  const year = /(?<!\d)20\d\d(?=\D|$|[01]\d[0-3]\d$)/.exec(text)?.[0];
  const yearsAhead = Number(year) - Number(today.slice(0, 4));
  if (yearsAhead !== 0) return yearsAhead > 0 && yearsAhead <= maxYearsAhead;
  return (['dmy', 'mdy'] as const).some((order) => {
    const date = readDate(inDateOrder(text, order));
    return typeof date === 'string' ? date >= today : /\d/.test(text.replace(year ?? '', ''));
  });
}

function mayBeLimit(header: string, cell: string, now: number): boolean {
  if (noLimit.test(cell)) return false;
  const words = foldAccents(header).replaceAll('_', ' ');
  const isDateToCome =
    mayBeFutureDate(cell, now) || (notFixedYet.test(cell) && /date|live|start/.test(words));
  const isNamedAsLimit = limitInHeader.test(words) || limitNamed(header) !== undefined;
  return isDateToCome || isNamedAsLimit || limitInText.test(cell) || isAccessWord(cell);
}

function remedyForColumn(header: string): string {
  if (!header) return 'Give the column a header, such as Available From, or delete it.';
  const ignore = `add --map ${excerpt(`${header}=ignore`)}`;
  if (limitNamed(header) === 'playback') {
    return `A sheet cannot set playback. Put \`playback: copy\` under \`defaults\` in the catalogue, and ${ignore}.`;
  }
  return `If it is an embargo, add --map ${excerpt(`${header}=available_from`)}; visibility and download can be mapped too. If it limits nothing, ${ignore}.`;
}

/** The rows that are no tracks. `notes` describe the columns, so that they have a word under each header. */
type SkippedRows = Record<'notes' | 'others', SheetRow[]>;

/** One problem for each column at most: an error if it concerns a release that the sheet opens, else a warning. */
export function unreadLimits(
  file: string,
  sheet: Sheet,
  { notes, others }: SkippedRows,
  releases: SheetRelease[],
  map: ColumnMap,
  now: number,
): Problem[] {
  function rowsOfReleasesWith(fits: (track: TrackFields) => boolean): Set<number> {
    const found = releases.filter(({ rows }) => rows.some(({ track }) => fits(track)));
    return new Set(found.flatMap(({ rows, splitFrom = rows }) => splitFrom.map(({ row }) => row)));
  }
  const openedRows = rowsOfReleasesWith(isOpen);
  const noteRows = new Set(notes);
  // A row that is no track may speak of any release.
  const skipped = new Set(others);
  const concerns = (opened: Set<number>, row: SheetRow): boolean =>
    opened.has(row.row) || (opened.size > 0 && skipped.has(row));

  function report(rows: SheetRow[], advice: (row: SheetRow) => Advice): Problem[] {
    const open = rows.find((row) => concerns(openedRows, row));
    if (open) return [errorAt(file, open.line, advice(open))];
    return rows.slice(0, 1).map((row) => warningAt(file, row.line, advice(row)));
  }

  const inColumns = sheet.headers.flatMap((header, index) => {
    if (sheet.used.has(index) || mappedFields(header, map).includes('ignore')) return [];
    return report(
      sheet.rows.filter((row) => !noteRows.has(row) && mayBeLimit(header, row.cells[index] ?? '', now)),
      ({ row, cells }) => ({
        cause: `Row ${row} has ${excerpt(cells[index] ?? '')} in the column ${header ? excerpt(header) : index + 1}, which is not read and may limit who can listen, or from when.`,
        remedy: remedyForColumn(header),
      }),
    );
  });

  const openAtOnce = rowsOfReleasesWith((track) => isOpen(track) && !track.available_from);
  const undated = report(
    sheet.rows.filter(
      (row) => concerns(openAtOnce, row) && notFixedYet.test(cellOf(sheet, row, 'release_date')),
    ),
    ({ row }) => ({
      cause: `The release date on row ${row} is not fixed, yet tracks of that release would open to fans at once.`,
      remedy: 'Write label_only as their Visibility until the date is known.',
    }),
  );

  const outsideTracks = [...sheet.preamble, ...notes, ...others].flatMap(({ row, line, cells }) => {
    const text = cells.filter(Boolean).join(' ');
    if (openAtOnce.size === 0 || !limitInText.test(text)) return [];
    return errorAt(file, line, {
      cause: `${excerpt(text)} stands ${row <= (sheet.preamble.at(-1)?.row ?? 0) ? 'above the header' : 'on a row that is no track'}, where no limit is read.`,
      remedy: 'Put the limit in a column, such as Available From or Visibility, and delete this row.',
    });
  });
  return [...outsideTracks, ...inColumns, ...undated];
}

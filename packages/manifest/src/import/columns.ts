// What a spreadsheet's columns hold, going by their headers.
import { foldAccents } from '../text/compare.ts';

/** For each field, the headers that mean it. Where a sheet has several, the earliest here wins. */
export const usualHeaders = {
  album: ['Album', 'Album Title', 'Album Name', 'Release Title', 'Release Name', 'Release', 'Product Title'],
  album_artist: ['Album Artist', 'Release Artist', 'Album Artists', 'Product Artist'],
  type: ['Release Type', 'Album Type', 'Product Type'],
  release_date: ['Release Date', 'Released', 'Original Release Date', 'Date', 'Release Year', 'Year'],
  upc: ['UPC', 'EAN', 'UPC/EAN', 'EAN/UPC', 'Barcode', 'UPC Code', 'GTIN'],
  catalog_number: [
    'Catalog Number',
    'Catalogue Number',
    'Catalog No',
    'Catalogue No',
    'Cat No',
    'Catalog #',
    'Cat #',
  ],
  p_line: ['P Line', '℗ Line'],
  c_line: ['C Line', '© Line', 'Copyright'],
  title: ['Track Title', 'Track Name', 'Song Title', 'Song Name', 'Song', 'Title'],
  artist: ['Track Artist', 'Artist', 'Artist Name', 'Primary Artist', 'Main Artist', 'Artists', 'Performer'],
  version: ['Track Version', 'Version', 'Mix'],
  disc: ['Disc', 'Disc Number', 'Disc No', 'Disc #', 'Disk', 'CD'],
  track: ['Track Number', 'Track No', 'Track #', 'Track', 'No', '#'],
  position: ['Position'],
  isrc: ['ISRC', 'ISRC Code'],
  iswc: ['ISWC'],
  explicit: ['Explicit', 'Explicit Content', 'Parental Advisory'],
  file: ['File', 'File Name', 'Audio File', 'Audio File Name'],
  preview: ['Preview File', 'Preview'],
  rights_holder: ['Rights Holder', 'Master Owner', 'Rights Owner'],
  visibility: ['Visibility'],
  download: ['Download'],
  available_from: ['Available From', 'Embargo'],
  featured: ['Featured Artist', 'Featured Artists', 'Featuring'],
  composer: ['Composer', 'Composers', 'Songwriter', 'Songwriters', 'Writer', 'Writers'],
  lyricist: ['Lyricist', 'Lyricists'],
  producer: ['Producer', 'Producers'],
  engineer: ['Engineer', 'Engineers'],
  mixer: ['Mixer', 'Mixing Engineer'],
  mastering: ['Mastering Engineer'],
  remixer: ['Remixer', 'Remixers'],
};

export type ImportField = keyof typeof usualHeaders;
export type ColumnMap = [header: string, field: ImportField | 'ignore'][];
export type Columns = Map<ImportField, number>;

export const importFields = Object.keys(usualHeaders) as ImportField[];

/** `Track Title`, `TRACK_TITLE` and `Composer(s)` are compared without their case and punctuation. */
export const foldHeader = (header: string): string => foldAccents(header).replace(/[\s\p{Cf}_./():*-]/gu, '');

/** The column of each field that `headers` has. */
export function findColumns(headers: string[], map: ColumnMap): Columns {
  const folded = headers.map(foldHeader);
  const mapped = new Map(map.map(([header, field]) => [foldHeader(header), field]));
  const columns: Columns = new Map();
  for (const field of importFields) {
    const chosen = [...mapped.keys()].filter((name) => mapped.get(name) === field);
    const usual = [...usualHeaders[field], field].map(foldHeader).filter((name) => !mapped.has(name));
    const index = [...chosen, ...usual].map((name) => folded.indexOf(name)).find((at) => at >= 0);
    if (index !== undefined) columns.set(field, index);
  }
  // "Track" is the title where nothing else is.
  const track = columns.get('track');
  if (!columns.has('title') && track !== undefined && folded[track] === 'track' && !mapped.has('track')) {
    columns.set('title', track);
    columns.delete('track');
  }
  return columns;
}

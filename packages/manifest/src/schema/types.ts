// Generated from manifest.schema.json by `npm run generate`.

export type DocumentData = CatalogData | ManifestData;
/**
 * The version of this format.
 */
export type Schema = 1;
/**
 * The identity: a-z, 0-9 and hyphens. It outlives titles and file names, so never change it.
 */
export type Id = string;
/**
 * Who owns it. Every asset needs one, its own or inherited.
 */
export type RightsHolder = string;
/**
 * The credits. Every asset needs at least one. A list replaces the inherited list.
 */
export type Contributors = Contributor[];
/**
 * Who may see it. Default: `label_only`.
 */
export type Visibility = 'public' | 'bumped_only' | 'label_only';
/**
 * What those who see it may do. Default: `stream_only`.
 */
export type Download = 'allowed' | 'stream_only' | 'requires_bump' | 'disabled';
/**
 * With `copy`, an audio master goes only to the team and to those who may save it, and others get its listening copy. Default: `master`.
 */
export type Playback = 'master' | 'copy';
/**
 * An embargo: until then only the team sees it. The UTC offset is required.
 */
export type AvailableFrom = string;
/**
 * The file's name on your machine, with its folder where two names would be alike (CD1/01.wav).
 */
export type File = string;
/**
 * Default: the file's extension.
 */
export type Format = string;
/**
 * Publishing a release leaves an `extra` closed. Default: audio is a `track` and video a `video`; the `cover` is the image named cover, front or folder, else the first; the rest are extras.
 */
export type Kind = 'track' | 'video' | 'cover' | 'extra';
/**
 * The `stored` blocks that were replaced, oldest first. Upload writes this.
 */
export type Previous = Stored[];

/**
 * The index of a label: manifests/catalog.yml.
 */
export interface CatalogData {
  schema: Schema;
  label: Label;
  /**
   * The e-mail addresses of the label's team. Signed in on the listening page, they hear everything and make private links.
   */
  team?: string[];
  defaults?: Defaults;
  /**
   * Paths or globs of release manifests, relative to this file.
   */
  releases?: string[];
  /**
   * Paths or globs of drop manifests, relative to this file.
   */
  drops?: string[];
}
/**
 * The label that owns this vault.
 */
export interface Label {
  id: Id;
  /**
   * The name that fans see.
   */
  name: string;
}
/**
 * Values for every asset that does not set its own. A manifest's defaults override the catalogue's.
 */
export interface Defaults {
  rights_holder?: RightsHolder;
  contributors?: Contributors;
  visibility?: Visibility;
  download?: Download;
  playback?: Playback;
  available_from?: AvailableFrom;
  bump?: Bump;
}
/**
 * One credit.
 */
export interface Contributor {
  /**
   * A person or group, as one text.
   */
  name: string;
  /**
   * A known role, in any letter case, or your own words.
   */
  role: string;
  /**
   * What they played.
   */
  instrument?: string;
  /**
   * Their ISNI: 16 characters with a right check character.
   */
  isni?: string;
  /**
   * Their IPI name number: 9 to 11 digits.
   */
  ipi?: string;
}
/**
 * Limits on passing access on. Each field is inherited on its own. Without any, a holder may pass access on without limit.
 */
export interface Bump {
  /**
   * Whether bumps can be made at all. Default: true.
   */
  enabled?: boolean;
  /**
   * How many people one holder may bump. It does not limit the team.
   */
  max_per_holder?: number;
  /**
   * How many holders there may be in all.
   */
  max_total?: number;
  /**
   * No new bumps from this moment; holders keep their access. The UTC offset is required.
   */
  expires_at?: string;
}
/**
 * One release or drop.
 */
export interface ManifestData {
  schema: Schema;
  id: Id;
  /**
   * The kind of release. Default: `drop` when the catalogue lists it under `drops`, else `album`.
   */
  type?: 'album' | 'ep' | 'single' | 'compilation' | 'drop';
  /**
   * The title.
   */
  title: string;
  /**
   * The main artist, as one text.
   */
  artist?: string;
  /**
   * YYYY, YYYY-MM or YYYY-MM-DD. It is shown to fans and holds nothing back: use `available_from` for an embargo.
   */
  release_date?: string;
  /**
   * The barcode: 8, 12, 13 or 14 digits with a right check digit.
   */
  upc?: string;
  /**
   * The label's own number.
   */
  catalog_number?: string;
  /**
   * The ℗ notice.
   */
  p_line?: string;
  /**
   * The © notice.
   */
  c_line?: string;
  /**
   * Notes for fans.
   */
  description?: string;
  defaults?: Defaults;
  /**
   * The files, in playing order.
   */
  assets?: AssetData[];
}
/**
 * One file: audio, video, an image or anything else.
 */
export interface AssetData {
  id: Id;
  /**
   * The title.
   */
  title: string;
  file?: File;
  format?: Format;
  kind?: Kind;
  /**
   * Default: the manifest's artist.
   */
  artist?: string;
  /**
   * Such as Live or Radio Edit.
   */
  version?: string;
  /**
   * The disc number.
   */
  disc?: number;
  /**
   * The track number.
   */
  track?: number;
  /**
   * A place that is not a number, such as vinyl's A1.
   */
  position?: string;
  /**
   * The recording code, with or without hyphens. It may repeat.
   */
  isrc?: string;
  /**
   * The work code, such as T-034.524.680-1.
   */
  iswc?: string;
  /**
   * Whether it has explicit content.
   */
  explicit?: boolean;
  rights_holder?: RightsHolder;
  contributors?: Contributors;
  visibility?: Visibility;
  download?: Download;
  playback?: Playback;
  available_from?: AvailableFrom;
  bump?: Bump;
  stored?: Stored;
  preview?: Preview;
  previous?: Previous;
}
/**
 * Where the bytes are. Upload writes this; an asset without it is pending.
 */
export interface Stored {
  /**
   * The SHA-256 of the bytes: 64 hexadecimal digits.
   */
  sha256: string;
  /**
   * The size in bytes.
   */
  size: number;
  /**
   * GitHub's id for the file.
   */
  github_asset_id: number;
  /**
   * The tag of the release that holds it.
   */
  release_tag: string;
  /**
   * Its name on that release.
   */
  name: string;
  /**
   * The playing time in seconds, where it could be read.
   */
  duration?: number;
}
/**
 * A clip of 15 to 30 seconds for fans who hold no bump.
 */
export interface Preview {
  /**
   * Cut a 30-second clip from this point of the track: seconds, or `m:ss`. Strangers can play it. An uploaded clip takes its place.
   */
  start?: number;
  file?: File;
  format?: Format;
  stored?: Stored;
  previous?: Previous;
}

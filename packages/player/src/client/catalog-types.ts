// What the platform says of a label's releases.

/** What a `stream` route gives: a listening copy, a small cover, or the file itself where there is neither. */
export interface CatalogStream {
  media_type: string;
  sha256: string;
  size: number;
  duration?: number;
  /** Whether it is a copy, and not the file that the label uploaded. */
  copy: boolean;
  /** `root` is the SHA-256 of the list of the SHA-256 of each `size` bytes. Absent until it has been prepared. */
  chunks?: { root: string; size: number };
}

export interface CatalogFile {
  media_type: string;
  sha256: string;
  size: number;
  format?: string;
  duration?: number;
  hash_verified_at: string | null;
  corrupt: boolean;
  /** Absent if the caller may not play it, and from a platform of version 1.0.0. */
  stream?: CatalogStream;
}

/** A teaser has only `id`, `title`, `artist`, `can` and `preview`. */
export interface CatalogAsset extends Partial<CatalogFile> {
  id: string;
  title: string;
  artist?: string;
  version?: string;
  explicit?: boolean;
  rights_holder?: string;
  contributors?: { name: string; role: string; instrument?: string }[];
  visibility?: 'public' | 'bumped_only' | 'label_only';
  download?: 'allowed' | 'stream_only' | 'requires_bump' | 'disabled';
  /** Absent means `master`. */
  playback?: 'master' | 'copy';
  /** Until then it is under embargo. */
  available_from?: string;
  standing?: 'anyone' | 'holder' | 'link' | 'team';
  kind?: 'track' | 'video' | 'cover' | 'extra';
  disc?: number;
  track?: number;
  /** The caller may play its listening copy, which has not been made yet. */
  preparing?: true;
  /** In base64: one byte for each equal part of the playing time. Only in the reply for one release. */
  waveform?: string;
  loudness?: { lufs: number; true_peak: number };
  teaser: boolean;
  can: { stream: boolean; save: boolean; preview: boolean };
  preview?: CatalogFile;
}

export interface CatalogManifest {
  id: string;
  title: string;
  artist?: string;
  type?: string;
  release_date?: string;
  description?: string;
  p_line?: string;
  c_line?: string;
  /** The id of the asset that is its cover, if the caller may see it. */
  cover?: string;
  assets: CatalogAsset[];
}

export interface Catalog {
  label: { id: string; name: string };
  manifests: CatalogManifest[];
}

export interface CatalogPage extends Catalog {
  /** What to give as `after` for the next page, or null on the last. */
  next: string | null;
}

export interface CatalogRelease extends CatalogManifest {
  label: Catalog['label'];
}

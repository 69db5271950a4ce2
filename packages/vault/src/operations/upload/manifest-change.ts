// An upload as a change to the branch.
import {
  creditsOf,
  creditsPath,
  editManifest,
  hasCreditsPart,
  isBehind,
  isError,
  readManifest,
  recordStored,
  withCredits,
  type StoredRecord,
} from '@label-vault/manifest';
import type { ManifestChange } from '../../commit/land.ts';
import type { Rewrite } from '../../commit/working-copy.ts';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { counted } from '../../text/wording.ts';
import type { Target } from './target.ts';

/** Only for a label that keeps the marked part, and only from a catalogue that can be read whole. */
function refreshCredits(
  { catalog, path }: Target,
  snapshot: Snapshot,
  bytes: Uint8Array | undefined,
): Map<string, Rewrite> {
  const page = snapshot.file(creditsPath);
  const { manifests, problems } = snapshot.catalog;
  if (
    !bytes ||
    !page ||
    !hasCreditsPart(page) ||
    problems.some((problem) => isError(problem) && problem.file !== path)
  ) {
    return new Map();
  }
  const credits = creditsOf([
    ...manifests.filter((other) => other.path !== path),
    readManifest(catalog, path, bytes),
  ]);
  return new Map([[creditsPath, (present) => withCredits(present, credits)]]);
}

/** The words by which a later run can tell from the history that a file has been recorded before. */
export const mentionOf = (id: number): string => `(file ${id})`;

/**
 * `unchanged` are records that the branch had when the run began. They are for an uncommitted copy of the
 * manifest that lacks them, and must never undo a newer upload by someone else.
 */
export function manifestChange(
  target: Target,
  addEntries: Rewrite,
  fresh: StoredRecord[],
  unchanged: StoredRecord[],
): ManifestChange {
  const { path, id, carried } = target;
  const record: Rewrite = (present) =>
    editManifest(path, addEntries(present), (data) => {
      for (const one of [...unchanged.filter((old) => isBehind(data, old)), ...fresh]) {
        recordStored(path, data, one);
      }
    });
  const lines = fresh.map(
    ({ asset, role, stored }) =>
      `- ${asset}, ${role}: sha256 ${stored.sha256} ${mentionOf(stored.github_asset_id)}`,
  );
  return {
    message:
      fresh.length > 0
        ? `Upload ${counted(fresh.length, 'file')} to ${id}\n\n${lines.join('\n')}`
        : `Update ${id}`,
    rewrites: new Map([[path, record]]),
    carried: new Set(carried ? [path] : []),
    follow: (snapshot, changed) => refreshCredits(target, snapshot, changed.get(path)),
  };
}

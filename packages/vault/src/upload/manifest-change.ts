// An upload as a change to the branch.
import {
  creditsOf,
  creditsPath,
  editManifest,
  hasCreditsPart,
  isError,
  readManifest,
  recordStored,
  withCredits,
  type StoredRecord,
} from '@label-vault/manifest';
import type { ManifestChange } from '../commit/land.ts';
import type { Rewrite } from '../commit/working-copy.ts';
import type { Snapshot } from '../git/snapshot.ts';
import { counted } from '../text/wording.ts';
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
  )
    return new Map();
  const credits = creditsOf([
    ...manifests.filter((other) => other.path !== path),
    readManifest(catalog, path, bytes),
  ]);
  return new Map([[creditsPath, (present) => withCredits(present, credits)]]);
}

/** `fresh` are those of the records that the branch does not have yet. */
export function manifestChange(
  target: Target,
  addEntries: Rewrite,
  records: StoredRecord[],
  fresh: StoredRecord[],
): ManifestChange {
  const { path, id, carried } = target;
  const record: Rewrite = (present) =>
    editManifest(path, addEntries(present), (data) =>
      records.forEach((one) => recordStored(path, data, one)),
    );
  const lines = fresh.map(({ asset, role, stored }) => `- ${asset} (${role}): sha256 ${stored.sha256}`);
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

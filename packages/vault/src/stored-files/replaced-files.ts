// Deleting what an upload replaced, with keep-previous off. The old file is labelled before the commit and
// deleted after it, so a run that dies between the two leaves a mark for the next run to act on.
import type { Stored } from '@label-vault/manifest';
import type { Adapters } from '../adapters/connect.ts';
import { isRefusal } from '../adapters/github/refusal.ts';
import type { ReleaseFile } from '../adapters/github/releases.ts';
import { deleteUnlessNeeded } from './delete-files.ts';
import { idOfTag } from './tags.ts';

const replacedBy = ({ label }: ReleaseFile): number => Number(/ \(replaced by (\d+)\)$/.exec(label)?.[1]);

/** Returns false if GitHub will not let the file go, in which case it belongs in `previous`. */
export async function markReplaced(
  { releases, log }: Adapters,
  old: ReleaseFile,
  successor: Stored,
): Promise<boolean> {
  try {
    await releases.update(old, {
      name: old.name,
      label: `${old.name} (replaced by ${successor.github_asset_id})`,
    });
    return true;
  } catch (error) {
    if (!isRefusal(error, 422)) throw error;
    log.notice(`${old.name} is on an immutable release and cannot be deleted, so it is kept under previous.`);
    return false;
  }
}

/** `current` are the blocks now in use, and `oldTags` where the files that they replaced were, as far as is known. */
export async function deleteReplaced(
  adapters: Adapters,
  defaultBranch: string,
  current: Stored[],
  oldTags: string[],
): Promise<string[]> {
  const { releases, log } = adapters;
  const successors = new Set(current.map(({ github_asset_id }) => github_asset_id));
  const families = new Set([...current.map(({ release_tag }) => release_tag), ...oldTags].map(idOfTag));
  const marked: ReleaseFile[] = [];
  for (const release of await releases.list()) {
    const files = families.has(idOfTag(release.tag)) ? await releases.files(release) : release.someFiles;
    marked.push(...files.filter((file) => successors.has(replacedBy(file))));
  }
  if (marked.length === 0) return [];

  const needed = await deleteUnlessNeeded(adapters, defaultBranch, marked);
  for (const { id, name } of marked) {
    const branch = needed.get(id);
    if (branch) log.warning(`${name} was not deleted: a manifest on the branch ${branch} still names it.`);
  }
  return marked.filter(({ id }) => !needed.has(id)).map(({ name }) => name);
}

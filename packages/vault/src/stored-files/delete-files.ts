import type { Adapters } from '../adapters/connect.ts';
import { neededByBranches } from './needed-by-branches.ts';

/**
 * Deletes those of `files` that no branch names. The branches are read afresh, since a question to the user
 * may have stood for a long time. Returns the ids of the files that stay, each with a branch that names it.
 */
export async function deleteUnlessNeeded(
  adapters: Adapters,
  defaultBranch: string,
  files: { id: number; name: string }[],
): Promise<Map<number, string>> {
  const needed = await neededByBranches(adapters, defaultBranch, 'all');
  for (const file of files) {
    if (!needed.has(file.id)) await adapters.releases.removeFile(file);
  }
  return needed;
}

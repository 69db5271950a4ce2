// The files in git's history that can bear on one release. They are searched, not parsed: most bear on others.
import { asciiOf, catalogPaths, isYamlPath, mentionsId } from '@label-vault/manifest';
import type { Git } from '../../adapters/git/git.ts';
import type { LoggedCommit } from '../../adapters/git/log.ts';
import { eachBlob } from '../../adapters/git/snapshot.ts';
import { hashKeysIn } from '../../stored-files/memory/git-history.ts';

/**
 * Every path that has held the manifest `id`, and every path that a manifest or a track may have come from or gone
 * to: it has had the same id, or a hash that left some file. A recording that merely is on two releases links nothing.
 */
export async function relatedPaths(git: Git, commits: LoggedCommit[], id: string): Promise<string[]> {
  const changes = commits
    .flatMap((commit) => commit.changes)
    .filter(({ path }) => isYamlPath(path) && !catalogPaths.includes(path));
  const marksByBlob = new Map<string | undefined, string[]>();
  const mentioning = new Set<string | undefined>();
  for await (const [blob, bytes] of eachBlob(git, [
    ...new Set(changes.flatMap(({ after }) => after ?? [])),
  ])) {
    const ownId = /^id\W+[a-z0-9-]+/m.exec(asciiOf(bytes))?.[0].replace(/^id\W+/, 'id ');
    marksByBlob.set(blob, [...hashKeysIn(bytes), ...(ownId ? [ownId] : [])]);
    if (mentionsId(bytes, id, 'anywhere')) mentioning.add(blob);
  }
  const marksOf = (blob: string | undefined): string[] => marksByBlob.get(blob) ?? [];
  const departed = new Set(
    changes.flatMap(({ before, after }) => {
      const staying = new Set(marksOf(after));
      return marksOf(before).filter((mark) => !staying.has(mark));
    }),
  );

  const paths = new Set(changes.filter(({ after }) => mentioning.has(after)).map(({ path }) => path));
  const versions = changes
    .map(({ path, after }) => ({ path, marks: marksOf(after).filter((mark) => departed.has(mark)) }))
    .filter(({ marks }) => marks.length > 0);
  // A set's loop also visits what is added to it meanwhile.
  for (const known of paths) {
    const own = new Set(versions.filter(({ path }) => path === known).flatMap(({ marks }) => marks));
    for (const { path, marks } of versions) if (marks.some((mark) => own.has(mark))) paths.add(path);
  }
  return [...paths];
}

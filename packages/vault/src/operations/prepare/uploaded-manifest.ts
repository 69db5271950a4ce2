// The release that an upload was for. A workflow that follows one is told its commits and nothing else.
import type { Adapters } from '../../adapters/connect.ts';

export interface CommitRange {
  before: string;
  after: string;
}

/** The manifest of the last upload among the commits. Returns undefined if there is none, as after a forced push. */
export async function uploadedManifest(
  { git, origin }: Adapters,
  { before, after }: CommitRange,
): Promise<string | undefined> {
  if (before === after || ![before, after].every((commit) => /^[0-9a-f]{40,64}$/.test(commit))) {
    return undefined;
  }
  await origin.fetchHistory(after);
  const subjects = await git.optional(['log', '--format=%s', `${before}..${after}`]);
  return /^Upload [\d,]+ files? to ([a-z0-9-]+)/m.exec(subjects ?? '')?.[1];
}

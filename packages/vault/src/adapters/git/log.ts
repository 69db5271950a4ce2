// Which files each commit changed.
import type { Git } from './git.ts';

export interface FileChange {
  path: string;
  /** Blob ids. A merge has no `before`, and lists only the files that differ from all of its parents. */
  before?: string;
  after?: string;
}

export interface LoggedCommit {
  id: string;
  message: string;
  isMerge: boolean;
  changes: FileChange[];
}

const blobOf = (id: string | undefined): string | undefined => (/^0+$/.test(id ?? '') ? undefined : id);

/** Every commit that `tip` reaches, each before its parents. */
export async function logChanges(git: Git, tip: string): Promise<LoggedCommit[]> {
  const raw = ['--raw', '-c', '--root', '-z', '--no-abbrev', '--no-renames', '--no-relative'];
  const fields = await git.entries([
    'log',
    '--no-show-signature',
    '--topo-order',
    '--format=%H %P%n%B',
    ...raw,
    tip,
    '--',
  ]);
  const commits: LoggedCommit[] = [];
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]?.trimStart() ?? '';
    if (!field.startsWith(':')) {
      const [ids = '', ...lines] = field.split('\n');
      const [id = '', ...parents] = ids.split(' ');
      commits.push({ id, message: lines.join('\n'), isMerge: parents.length > 1, changes: [] });
      continue;
    }
    const blobs = field.match(/[0-9a-f]{40,64}/g) ?? [];
    const before = blobs.length === 2 ? blobOf(blobs[0]) : undefined;
    index++;
    commits.at(-1)?.changes.push({ path: fields[index] ?? '', before, after: blobOf(blobs.at(-1)) });
  }
  return commits;
}

// The retirements that each commit wrote or took back.
import { groupBy } from '@label-vault/manifest';
import type { Git } from '../../adapters/git/git.ts';
import type { LoggedCommit } from '../../adapters/git/log.ts';
import { readBlobs } from '../../adapters/git/snapshot.ts';
import { hashKey } from '../../stored-files/master-file.ts';
import {
  hashOfRetirementPath,
  parseRetirement,
  type Retirement,
} from '../../stored-files/memory/retirements.ts';
import type { HistoryChange } from './changes.ts';

const occasions: Record<string, string> = { replace: ' on its replacement', prune: ' as a previous version' };

function describe(record: Retirement & { by?: unknown; at?: unknown }, isUndone: boolean): HistoryChange {
  const { manifest, asset, role, sha256, how } = record;
  const common = { manifest, asset, title: asset, widens: false, pending: false, sha256 };
  const file = `${role === 'preview' ? 'preview' : 'master'} ${hashKey(sha256)}`;
  if (isUndone) {
    return { ...common, kind: 'unretired', description: `has the retirement of its ${file} undone` };
  }
  const [by, at] = [record.by, record.at].map((value) => (typeof value === 'string' ? value : undefined));
  const description = `has its ${file} retired${occasions[how] ?? ''}${by ? ` by ${by}` : ''}`;
  return { ...common, kind: 'retired', description, by, at };
}

/** By commit. Each change has the asset's id for a title, since a retirement holds none. */
export async function retirementChanges(
  git: Git,
  commits: LoggedCommit[],
): Promise<Map<string, HistoryChange[]>> {
  const files = commits.flatMap(({ id, changes }) =>
    changes.flatMap(({ path, before, after }) => {
      const blob = after ?? before;
      return blob && hashOfRetirementPath(path) ? { id, path, blob, isUndone: !after } : [];
    }),
  );
  const blobs = await readBlobs(
    git,
    files.map(({ blob }) => blob),
  );
  const changesOf = ({ path, blob, isUndone }: (typeof files)[number]): HistoryChange[] => {
    const record = parseRetirement(path, blobs.get(blob) ?? Buffer.alloc(0));
    return record ? [describe(record, isUndone)] : [];
  };
  return new Map([...groupBy(files, ({ id }) => id)].map(([id, own]) => [id, own.flatMap(changesOf)]));
}

import { existsSync } from 'node:fs';
import { storedBlocksOf, type Manifest } from '@label-vault/manifest';
import type { Bag } from '../../adapters/bag/bag.ts';
import { isMasterName } from '../../adapters/bag/names.ts';
import { hashKey } from '../../stored-files/master-file.ts';
import type { Memory } from '../../stored-files/memory/memory.ts';
import type { LeftMaster } from './result.ts';

/** The export's masters that a restore does not even look at. */
export function leftMasters(
  bag: Bag,
  manifests: Manifest[],
  { former, retired, held }: Memory,
): LeftMaster[] {
  const named = new Set(storedBlocksOf(manifests).map(({ sha256 }) => hashKey(sha256)));
  return [...bag.listed].flatMap(([path, sha256]): LeftMaster[] => {
    const key = hashKey(sha256);
    if (!isMasterName(path) || named.has(key) || former.has(key) || !existsSync(bag.pathOf(path))) return [];
    if (retired.has(key)) return [{ path, sha256, why: 'retired' }];
    return [{ path, sha256, why: held.has(key) ? 'unread' : 'unknown' }];
  });
}

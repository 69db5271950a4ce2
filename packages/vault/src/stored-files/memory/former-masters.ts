// The masters that git's history and the ledger name, less the hashes that were only ever typing mistakes.
import { storedBlocksOf, storedName, type Manifest } from '@label-vault/manifest';
import { hashKey, type MasterFile } from '../master-file.ts';
import { firstTag } from '../tags.ts';
import type { Departure } from './git-history.ts';
import { ledgerKey, type Ledger, type LedgerEntry } from './ledger.ts';

/**
 * Where only an old ledger's row or a name without a digest remembers it, `stored.sha256` is just the hash
 * key. Where only such a row does, `stored.size` is 0.
 */
export interface FormerMaster extends MasterFile {
  use: 'former';
  /** False if it was under `previous` when it left. */
  wasCurrent: boolean;
  /** It left by a revert. That was meant, so it comes back only if someone offers the file. */
  reverted?: boolean;
}

function masterOfRow({ manifest, asset, role, file, sha256, size = 0 }: LedgerEntry): FormerMaster {
  const [id, key = ''] = file.split(':');
  const stored = {
    sha256: sha256 ?? key,
    size,
    github_asset_id: Number(id),
    release_tag: firstTag(manifest),
    name: storedName(asset, role, key),
  };
  return { manifest, asset, role, title: asset, path: '', use: 'former', wasCurrent: true, stored };
}

/** Git's come first, since they are known in full. Some are in the catalogue still, or retired. */
export function witnessedMasters(
  departures: Departure[],
  ledger: Ledger,
  manifests: Manifest[],
): FormerMaster[] {
  const fromGit = departures.flatMap(({ master, reverted }): FormerMaster[] =>
    master ? [{ ...master, use: 'former', wasCurrent: master.use === 'current', reverted }] : [],
  );
  const fromLedger = [...ledger.values()]
    .map(masterOfRow)
    .sort((a, b) => b.stored.github_asset_id - a.stored.github_asset_id);

  // A file's bytes never change, so of two hashes for one id, one was mistyped. The catalogue's is believed, or
  // else the oldest. So is any other that an audit has verified, or that the file is named after.
  const blocks = [...fromGit.map(({ stored }) => stored), ...storedBlocksOf(manifests)];
  const believed = new Map(blocks.map(({ github_asset_id, sha256 }) => [github_asset_id, hashKey(sha256)]));
  function hasBelievedHash({ stored: { github_asset_id: id, sha256 } }: MasterFile): boolean {
    const isVerified = ledger.get(ledgerKey(id, sha256))?.verified !== undefined;
    return isVerified || !believed.has(id) || believed.get(id) === hashKey(sha256);
  }
  const isNamedAfterHash = ({ stored }: MasterFile): boolean => stored.name.includes(hashKey(stored.sha256));
  return [
    ...fromGit.filter((master) => isNamedAfterHash(master) || hasBelievedHash(master)),
    ...fromLedger.filter(hasBelievedHash),
  ];
}

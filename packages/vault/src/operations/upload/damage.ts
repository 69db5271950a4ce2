import type { Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import { isKnownCorrupt, type Ledger } from '../../stored-files/memory/ledger.ts';
import { metadataVerdict, verifyBytes } from '../../stored-files/soundness.ts';

export interface DamageCheck {
  /** Whether the block needs another file. One that an audit has found corrupt is read even without `read`. */
  isDamaged(stored: Stored, read: boolean): Promise<boolean>;
}

/** No file is read twice. */
export function damageCheck(adapters: Adapters, inventory: Inventory, ledger: Ledger): DamageCheck {
  const readings = new Map<number, ReturnType<typeof verifyBytes>>();
  return {
    async isDamaged(stored, read) {
      if (metadataVerdict(stored, await inventory.locate(stored)).outcome !== 'present') return true;
      if (!read && !isKnownCorrupt(ledger, stored)) return false;
      const reading = readings.get(stored.github_asset_id) ?? verifyBytes(adapters, stored);
      readings.set(stored.github_asset_id, reading);
      return (await reading).outcome !== 'ok';
    },
  };
}

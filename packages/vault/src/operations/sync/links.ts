// What a sync, or a take-down before it, knows of the label's private links.
import { keyOfRecord, type AssetRecord } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { Platform, type PlatformAddress } from '../../adapters/platform/platform.ts';
import { toVaultError } from '../../errors.ts';
import { knownRepositoryId } from './identify-repository.ts';

/** The keys in `linked` that a link no longer opens once `before` has become `after`. */
export function endedLinks(
  linked: string[] | undefined,
  before: AssetRecord[],
  after: AssetRecord[],
): string[] {
  const wanted = new Map(after.map((record) => [keyOfRecord(record), record]));
  const isLinked = new Set(linked);
  const isTakenDown = (old: AssetRecord, now: AssetRecord | undefined): boolean =>
    now !== undefined &&
    ((now.taken_down ?? '') > (old.taken_down ?? '') ||
      (old.visibility !== 'label_only' && now.visibility === 'label_only'));
  return before
    .filter((old) => isLinked.has(keyOfRecord(old)) && isTakenDown(old, wanted.get(keyOfRecord(old))))
    .map(keyOfRecord);
}

/** Returns undefined if the platform does not answer at once. A take-down does not wait for it. */
export async function askLinked(adapters: Adapters, address: PlatformAddress): Promise<string[] | undefined> {
  try {
    const id = (await knownRepositoryId(adapters, address)) || (await adapters.api.repository()).id;
    return await new Platform(adapters, address, id).linked();
  } catch (error) {
    adapters.log.info(
      `The platform did not say which private links there are. ${toVaultError(error).message}`,
    );
    return undefined;
  }
}

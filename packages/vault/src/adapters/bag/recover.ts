// What a stopped export leaves, and how the next run picks it up.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { hashFile, listFolder } from '@label-vault/manifest';
import { isLitter, moveTo, removeIfEmpty } from './disk.ts';
import { finishJournal, partialFolder, readJournal, stagingFolder } from './journal.ts';
import { lockFolder } from './lock.ts';

/** The caller holds the lock. */
export async function recover(bag: string): Promise<void> {
  const journal = await readJournal(bag);
  if (journal) return finishJournal(bag, journal);

  // Masters that were staged go back among the downloads: GitHub may have lost them since.
  const masters = join(stagingFolder(bag), 'data/files');
  if (existsSync(masters)) {
    for (const { path } of await listFolder(masters, { skip: isLitter })) {
      await moveTo(path, join(partialFolder(bag), (await hashFile(path)).sha256));
    }
  }
  await rm(stagingFolder(bag), { recursive: true, force: true });
}

/** For a run that only reads the bag. */
export async function finishStoppedExport(bag: string): Promise<void> {
  const lock = await lockFolder(bag);
  try {
    await recover(bag);
    await removeIfEmpty(partialFolder(bag));
  } finally {
    await lock.release();
  }
}

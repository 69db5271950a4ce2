// A master on the local disk, for ffmpeg to read. Nothing is made from bytes that are not the recorded ones.
import { writeFile } from 'node:fs/promises';
import type { Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { isRefusal } from '../../adapters/github/refusal.ts';
import { VaultError } from '../../errors.ts';
import { tracking } from '../../reporting.ts';
import { checkedChunks, WrongBytes } from '../../stored-files/checked-chunks.ts';
import { verifyBytes } from '../../stored-files/soundness.ts';

/** The file on GitHub is at fault, not the connection. */
export class BadSource extends VaultError {
  readonly finding: 'corrupt' | 'missing';

  constructor(finding: BadSource['finding']) {
    const what = finding === 'corrupt' ? 'does not have the recorded hash' : 'is gone';
    super(`Its file on GitHub ${what}. Run Audit, which says how to repair it.`);
    this.finding = finding;
  }
}

function download({ downloads, progress }: Adapters, stored: Stored, path: string): Promise<void> {
  const { github_asset_id: id, name, size } = stored;
  return tracking(progress, `Reading ${name}`, size, (onBytes) =>
    writeFile(path, checkedChunks(downloads.stream({ id, name, size }), stored, 'The downloaded', onBytes)),
  );
}

async function readOne(adapters: Adapters, stored: Stored, path: string): Promise<void> {
  try {
    await download(adapters, stored, path);
  } catch (error) {
    if (!(error instanceof WrongBytes) && !isRefusal(error, 404)) throw error;
    // One bad reading may be the connection's fault.
    const { outcome, reason } = await verifyBytes(adapters, stored);
    if (outcome === 'corrupt' || outcome === 'missing') throw new BadSource(outcome);
    if (outcome !== 'ok') throw new VaultError(reason);
    await download(adapters, stored, path);
  }
}

/** `files` all have the same recorded bytes, and the first that is sound serves. */
export async function readSource(adapters: Adapters, files: Stored[], path: string): Promise<void> {
  for (const [index, stored] of files.entries()) {
    try {
      await readOne(adapters, stored, path);
      return;
    } catch (error) {
      if (!(error instanceof BadSource) || index === files.length - 1) throw error;
    }
  }
}

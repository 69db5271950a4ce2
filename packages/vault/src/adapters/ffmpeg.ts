import { findFfmpeg, IncompleteFfmpegError, type Ffmpeg } from '@label-vault/media';
import type { Log } from '../reporting.ts';

/** One that cannot make copies counts as none, with a warning: what needs no ffmpeg can still be done. */
export async function usableFfmpeg(log: Pick<Log, 'warning'>): Promise<Ffmpeg | undefined> {
  try {
    return await findFfmpeg();
  } catch (error) {
    if (!(error instanceof IncompleteFfmpegError)) throw error;
    log.warning(error.message);
    return undefined;
  }
}

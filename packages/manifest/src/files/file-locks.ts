// On Windows, a virus scanner, the search indexer or a sync client opens each new file for a while, and the file
// cannot be renamed, replaced or removed meanwhile. graceful-fs retries too, but gives up at once if the new name
// exists, which it does whenever a file is replaced.
import { rename, rm } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

export interface FileSystem {
  platform: NodeJS.Platform;
  rename: (from: string, to: string) => Promise<void>;
  remove: (path: string) => Promise<void>;
  sleep: (ms: number) => Promise<void>;
}

const thisSystem: FileSystem = {
  platform: process.platform,
  rename,
  remove: (path) => rm(path, { recursive: true, force: true }),
  sleep,
};

/** Elsewhere than on Windows, these codes mean a refusal that will not pass. */
const lockCodes = ['EPERM', 'EACCES', 'EBUSY'];
/** As long as graceful-fs waits, for scanners that read a large file to its end. */
const longestWaitMs = 60_000;
const longestPauseMs = 500;

/** Has the `code` and `syscall` of the system's last refusal, and a message that is fit to show. */
export class FileLockedError extends Error {
  readonly code: string | undefined;
  readonly syscall: string | undefined;

  constructor(doing: string, cause: NodeJS.ErrnoException) {
    super(
      `Windows has refused for a minute to ${doing}. Close any program that has it open, pause OneDrive or the virus scanner, and check that it is not read-only. Then run this again.`,
      { cause },
    );
    this.code = cause.code;
    this.syscall = cause.syscall;
  }
}

async function retryWhileLocked(system: FileSystem, doing: string, step: () => Promise<void>): Promise<void> {
  let waitedMs = 0;
  for (let pauseMs = 10; ; pauseMs = Math.min(pauseMs * 2, longestPauseMs)) {
    try {
      await step();
      return;
    } catch (error) {
      const refusal = error as NodeJS.ErrnoException;
      if (system.platform !== 'win32' || !lockCodes.includes(refusal.code ?? '')) throw error;
      if (waitedMs >= longestWaitMs) throw new FileLockedError(doing, refusal);
    }
    await system.sleep(pauseMs);
    waitedMs += pauseMs;
  }
}

/** Replaces any file at `to`. */
export function renameWithRetry(from: string, to: string, system = thisSystem): Promise<void> {
  return retryWhileLocked(system, `write ${to}`, () => system.rename(from, to));
}

/** Removes a file, or a folder with all that is in it. One that is absent is no error. */
export function removeWithRetry(path: string, system = thisSystem): Promise<void> {
  return retryWhileLocked(system, `remove ${path}`, () => system.remove(path));
}

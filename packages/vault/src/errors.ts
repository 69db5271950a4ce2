/** A failure that is no bug of ours. Its message gives the cause and the remedy, and holds no secret. */
export class VaultError extends Error {}

/** A failure that may be gone on the next try. */
export class PassingFault extends VaultError {}

/** The server has asked for a pause. */
export class RateLimited extends PassingFault {
  readonly waitMs: number;

  constructor(message: string, waitMs: number) {
    super(message);
    this.waitMs = waitMs;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An error from the file system, such as a full disk or a missing permission. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Gives back a failure that users can meet, so that other work can go on. A bug is thrown again. */
export function asFailure(error: unknown): VaultError {
  if (error instanceof VaultError) return error;
  if (isSystemError(error)) {
    const remedies: Partial<Record<string, string>> = {
      ENOENT: 'Check the path and its spelling.',
      ENOSPC: 'Free some space on the disk, then run again.',
    };
    const what = error.message.replace(/^\w+: /, '');
    return new VaultError(
      `The system says: ${what}. ${remedies[error.code ?? ''] ?? "Check the path, the disk and the file's permissions, then run again."}`,
    );
  }
  throw error;
}

// How an operation speaks while it works. Its findings are returned, not logged.

export interface Log {
  /** Each request and git step. Shown only when asked for, and never holds a secret. */
  debug(message: string): void;
  info(message: string): void;
  /** Worth a place in the summary. */
  notice(message: string): void;
  warning(message: string): void;
}

export interface Task {
  update(bytesDone: number): void;
  end(): void;
}

export interface Progress {
  start(label: string, totalBytes: number): Task;
}

/** Progress as one plain line a task. */
export function progressLines(log: Log): Progress {
  return {
    start(label) {
      log.info(label);
      return { update: () => undefined, end: () => undefined };
    },
  };
}

export async function tracking<T>(
  progress: Progress,
  label: string,
  totalBytes: number,
  work: (onBytes: (count: number) => void) => Promise<T>,
): Promise<T> {
  const task = progress.start(label, totalBytes);
  try {
    return await work((count) => task.update(count));
  } finally {
    task.end();
  }
}

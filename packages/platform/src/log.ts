// The log: one JSON object a line. Nothing that a caller typed goes into it.

export interface RequestEntry {
  method: string;
  /** The pattern, never the path. Null if no route matched. */
  route: string | null;
  status: number;
  /** Until the headers were ready. A stream goes on after that. */
  duration_ms: number;
  label?: string;
  request_id: string;
  error?: string;
}

export interface Log {
  log: (message: string) => void;
  logRequest: (entry: RequestEntry) => void;
}

export function jsonLog(writeLine: (line: string) => void): Log {
  const write = (level: string, fields: object): void =>
    writeLine(JSON.stringify({ time: new Date().toISOString(), level, ...fields }));
  return {
    log: (message) => write('warn', { message }),
    logRequest: (entry) => write(entry.status >= 500 ? 'error' : 'info', entry),
  };
}

/** Its kind, and where it was thrown. The message is left out, since a database or a parser quotes its input there. */
export function describeFailure(error: Error): string {
  const { name, message, stack = '', code } = error as NodeJS.ErrnoException;
  const frames = stack.replace(message, '').match(/(?<=^ +)at .*/gm) ?? [];
  return [code ? `${name} ${code}` : name, ...frames].join('\n');
}

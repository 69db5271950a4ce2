// Runs ffmpeg or ffprobe to its end. Whatever goes wrong, the process is gone when the promise settles.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

export interface RunOptions {
  signal?: AbortSignal | undefined;
  input?: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Takes the output as it comes, and must start on it at once. Without it, the output is returned whole. */
  read?: (output: Readable) => Promise<void>;
  /** Gets each line of the log. */
  onLine?: (line: string) => void;
}

export interface Exit {
  succeeded: boolean;
  output: Buffer;
  /** The last lines only, since a damaged file can give one for each frame. */
  log: string[];
}

const linesKept = 40;

/** ffmpeg catches a signal, ends its outputs as if they were whole, and exits with 255. Since 6.1, so does one error. */
const wasInterrupted = (code: number | null, log: string[]): boolean =>
  code === 255 && !log.some((line) => line.includes('Operation not permitted'));

/** Failures that say nothing about the file. */
const machineFault =
  /(Cannot allocate memory|No space left on device|Disk quota exceeded|Too many open files|Resource temporarily unavailable)$|^(Unrecognized option|Unknown encoder)|No such filter|error while loading shared libraries/;

/** FFREPORT would make each run write a log file, and colours would hide the words in the log. */
const environment = (): NodeJS.ProcessEnv => ({
  ...process.env,
  FFREPORT: undefined,
  AV_LOG_FORCE_NOCOLOR: '1',
});

/** Throws if the program cannot start, is stopped, or lacks something that it needs. */
export async function run(program: string, args: string[], options: RunOptions = {}): Promise<Exit> {
  const { signal, input = [], read, onLine } = options;
  signal?.throwIfAborted();
  const child = spawn(program, ['-hide_banner', ...args], { env: environment(), windowsHide: true });
  const kill = (): void => void child.kill('SIGKILL');
  let failure: Error | undefined;
  child.on('error', (error) => (failure ??= error));
  const closed = new Promise((resolve) => child.on('close', resolve));
  signal?.addEventListener('abort', kill);

  const log: string[] = [];
  createInterface({ input: child.stderr }).on('line', (line) => {
    onLine?.(line);
    if (log.push(line) > linesKept) log.shift();
  });
  // A program that ends early breaks the pipe, and its log says why.
  const wasFed = pipeline(input, child.stdin).then(
    () => true,
    () => false,
  );
  let output: Buffer = Buffer.alloc(0);
  try {
    if (read) await read(child.stdout);
    else output = await buffer(child.stdout);
  } catch (error) {
    failure ??= error as Error;
    kill();
    child.stdout.destroy();
  }
  await closed;
  signal?.removeEventListener('abort', kill);

  signal?.throwIfAborted();
  if (failure) throw failure;
  if (child.signalCode || wasInterrupted(child.exitCode, log)) {
    throw new Error(`${program} was stopped before it finished, perhaps for lack of memory. Try again.`);
  }
  const fault = child.exitCode !== 0 && log.find((line) => machineFault.test(line));
  if (fault) throw new Error(`${program} cannot work on this machine. It said: ${fault}`);
  return { succeeded: child.exitCode === 0 && (!options.input || (await wasFed)), output, log };
}

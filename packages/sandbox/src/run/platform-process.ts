import type { ChildProcess } from 'node:child_process';
import { projectRoot, runProcess, type Finished, type Variables } from './process.ts';

export interface ServerProcess {
  url: string;
  pid: number | undefined;
  stop(signal?: NodeJS.Signals): Promise<Finished>;
}

export const platformArguments = ['--import', 'tsx', 'packages/platform/src/main.ts'];

/** Starts a server, and resolves once it has printed a loopback address. */
export function spawnServer(
  command: string,
  args: string[],
  env: Variables,
  cwd = projectRoot,
): Promise<ServerProcess> {
  return new Promise((resolve, reject) => {
    const onStart = (child: ChildProcess): void => {
      const watch = (text: string): void => {
        const url = /http:\/\/127\.0\.0\.1:\d+/.exec(text)?.[0];
        const stop: ServerProcess['stop'] = (signal) => {
          child.kill(signal);
          return finished;
        };
        if (url) resolve({ url, pid: child.pid, stop });
      };
      for (const stream of [child.stdout, child.stderr]) stream?.on('data', watch);
    };
    const finished = runProcess(command, args, { cwd, env, onStart });
    finished.then(({ log }) => reject(new Error(`The server ended early:\n${log}`)), reject);
  });
}

/** `platform serve` as a process of its own, on a free port. */
export function spawnPlatform(env: Variables): Promise<ServerProcess> {
  return spawnServer(process.execPath, [...platformArguments, 'serve', '--port', '0'], env);
}

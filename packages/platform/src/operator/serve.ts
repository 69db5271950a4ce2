// The command `serve`: a server's life, from reading its variables to its last counted play.
import { constants } from 'node:os';
import { Bucket } from '../cache/bucket.ts';
import { checkBucket } from '../cache/check-bucket.ts';
import { SetupError } from '../errors.ts';
import { jsonLog } from '../log.ts';
import { startServer } from '../server.ts';
import { dataFolder, openForServer, readLocalConfig } from './open.ts';
import { reportSetUp } from './set-up-notes.ts';

/** One Ctrl-C can arrive twice: from the terminal, and passed on by npm. */
const sameSignalMs = 500;

/** Resolves at the first signal. A second one ends the process. */
function stopSignal(): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.on(signal, () => {
        firstAt ??= performance.now();
        if (performance.now() - firstAt > sameSignalMs) process.exit(128 + constants.signals[signal]);
        resolve();
      });
    }
  });
}

export async function serve({ port, host }: { port: number; host: string }): Promise<void> {
  const config = readLocalConfig();
  const { log, logRequest } = jsonLog(console.error);
  const { database, vaultDatabase = database } = await openForServer();
  try {
    const server = await startServer({ database, vaultDatabase, config, log, logRequest }, port, host).catch(
      (error: unknown) => {
        throw new SetupError(`${(error as Error).message}. Choose another --port or --host.`);
      },
    );
    const stopped = stopSignal();
    console.log(`Listening on ${server.url}`);
    const embeddedIn = process.env.DATABASE_URL ? undefined : dataFolder();
    void reportSetUp(server.services, config, { listeningUrl: server.url, embeddedIn });
    const { bucket } = config.cache;
    if (bucket) {
      void checkBucket(new Bucket(bucket), { setCors: false })
        .catch((error: unknown) => [String(error)])
        .then((problems) => problems.forEach((problem) => log(problem)));
    }
    await stopped;
    log(`Stopping. Replies under way have ${config.drainSeconds} seconds to finish.`);
    await server.close(config.drainSeconds * 1000);
  } finally {
    await Promise.all([...new Set([database, vaultDatabase])].map((pool) => pool.close()));
  }
}

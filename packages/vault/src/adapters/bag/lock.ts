// One export at a time in a folder. Each run makes a file of its own and then looks for others, so taking
// over from a dead run needs no step that two runs could both win.
import { randomBytes, randomInt } from 'node:crypto';
import { readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sha256Of } from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';

const touchEveryMs = 30_000;
/** A run on another machine cannot be asked, so it counts as dead once it has not touched its lock for this long. */
const silentForMs = 10 * 60_000;

const thisMachine = sha256Of(hostname()).slice(0, 8);
const heldHere = new Set<string>();

export interface Lock {
  /** Throws if another run has taken this one for dead. */
  confirm(): Promise<void>;
  release(): Promise<void>;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function isAlive(folder: string, name: string): Promise<boolean> {
  const [, machine, pid] = name.split('-');
  const age = Date.now() - ((await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? 0);
  if (machine !== thisMachine) return age < silentForMs;
  if (Number(pid) === process.pid) return heldHere.has(name);
  // After a restart, another program may have its number.
  return isRunning(Number(pid)) && age < uptime() * 1000 + touchEveryMs;
}

/** Returns the lock of another run that is alive, and deletes those of dead ones. */
async function findRival(folder: string, own: string): Promise<string | undefined> {
  for (const name of await readdir(folder)) {
    if (name === own || !/^\.lock-\w+-\d+-\w+$/.test(name)) continue;
    if (await isAlive(folder, name)) return name;
    await rm(join(folder, name), { force: true });
  }
  return undefined;
}

export async function lockFolder(folder: string): Promise<Lock> {
  const name = `.lock-${thisMachine}-${process.pid}-${randomBytes(4).toString('hex')}`;
  const path = join(folder, name);
  heldHere.add(name);
  // Two runs that start together see each other, and both step back for a random time.
  for (let tries = 1; ; tries++) {
    await writeFile(path, '');
    const rival = await findRival(folder, name);
    if (!rival) break;
    await rm(path);
    if (tries === 4) {
      throw new VaultError(
        `Another export is writing to ${folder}. Let it finish. If none is running, on any machine, delete ${join(folder, rival)}.`,
      );
    }
    await sleep(randomInt(20, 120));
  }

  const touch = (): Promise<void> => utimes(path, new Date(), new Date());
  const timer = setInterval(() => void touch().catch(() => undefined), touchEveryMs).unref();
  return {
    async confirm() {
      if (await stat(path).catch(() => undefined)) return;
      throw new VaultError(
        `This export has lost its lock on ${folder}, so it changed nothing. Run it again.`,
      );
    },
    async release() {
      clearInterval(timer);
      heldHere.delete(name);
      await rm(path, { force: true });
    },
  };
}

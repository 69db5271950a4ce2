// How a bag goes from one valid state to the next. No disk can change data/ and its lists in one step, so all
// that is new is first written to a staging folder. Then the journal is written, and only renames are left.
// Each can be told to be done or not, so whoever finds a journal can finish it.
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { removeWithRetry, replaceFile } from '@label-vault/manifest';
import { isLitter, moveTo, tidy, writeChunks } from './disk.ts';
import { staysInside } from './names.ts';
import { missingList, tagFiles, tagList } from './tags.ts';

export interface Journal {
  /** Files that the bag has already, by their paths from its root. */
  moves: [from: string, to: string][];
  /** Whether missing.txt goes. */
  lacksNothing: boolean;
}

export const partialFolder = (bag: string): string => join(bag, '.partial');
/** Laid out like the bag itself. */
export const stagingFolder = (bag: string): string => join(partialFolder(bag), 'next');
const journalPath = (bag: string): string => join(partialFolder(bag), 'journal.json');

/** A rename can need room for a folder to grow. This much is taken before the journal, and given back after it. */
export const reserveBytes = 1024 * 1024;
const reservePath = (bag: string): string => join(stagingFolder(bag), 'reserve');

/** Returns undefined for a damaged one too. The next export then goes by what it finds on the disk. */
export async function readJournal(bag: string): Promise<Journal | undefined> {
  try {
    const journal = JSON.parse(await readFile(journalPath(bag), 'utf8')) as Journal;
    return journal.moves.flat().every(staysInside) ? journal : undefined;
  } catch {
    return undefined;
  }
}

/** A folder that the bag lacks takes one rename, however many files are in it. */
async function moveIn(from: string, to: string): Promise<void> {
  if (!existsSync(to) || !(await stat(from)).isDirectory()) return moveTo(from, to);
  for (const name of await readdir(from)) {
    if (!isLitter(name)) await moveIn(join(from, name), join(to, name));
  }
}

async function rename(bag: string, { moves, lacksNothing }: Journal): Promise<void> {
  const staged = (name: string): string => join(stagingFolder(bag), name);
  await removeWithRetry(reservePath(bag));
  // This list is optional. Without it, the other tag files can change one at a time in a bag that stays valid.
  if (existsSync(staged(tagList))) await removeWithRetry(join(bag, tagList));
  for (const [from, to] of moves) {
    if (!existsSync(join(bag, to)) && existsSync(join(bag, from))) {
      await moveTo(join(bag, from), join(bag, to));
    }
  }
  if (lacksNothing) await removeWithRetry(join(bag, missingList));
  for (const name of ['data', ...tagFiles]) {
    if (existsSync(staged(name))) await moveIn(staged(name), join(bag, name));
  }
}

/** Ctrl-C, a closed terminal and a shutdown wait until `work` is done. */
async function uninterrupted(work: () => Promise<void>): Promise<void> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const received: NodeJS.Signals[] = [];
  const postpone = (signal: NodeJS.Signals): void => void received.push(signal);
  for (const signal of signals) process.on(signal, postpone);
  try {
    await work();
  } finally {
    for (const signal of signals) process.off(signal, postpone);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}

export async function finishJournal(bag: string, journal: Journal): Promise<void> {
  await uninterrupted(() => rename(bag, journal));
  await removeWithRetry(journalPath(bag));
  await removeWithRetry(stagingFolder(bag));
  await tidy(join(bag, 'data'));
}

/** Puts what is staged into the bag. */
export async function commitStaged(bag: string, journal: Journal): Promise<void> {
  await writeChunks(reservePath(bag), [Buffer.alloc(reserveBytes)]);
  await replaceFile(journalPath(bag), JSON.stringify(journal));
  await finishJournal(bag, journal);
}

// The ledger's own branch. It goes by git, so it costs no API request.
import type { Adapters } from '../../adapters/connect.ts';
import { ignoreUnlessBug, reasonOf, VaultError } from '../../errors.ts';
import type { Identity } from '../../adapters/git/git.ts';
import { makeCommit } from '../../adapters/git/make-commit.ts';
import { readBlobs } from '../../adapters/git/snapshot.ts';
import { copiesLedgerPath, ledgerPath, parseLedger, printLedger, type Ledger } from './ledger.ts';

export const usualLedgerBranch = 'audit-log';

export interface Ledgers {
  ledger: Ledger;
  copies: Ledger;
}

export interface LedgerBranch extends Ledgers {
  name: string;
  tip: string | undefined;
}

/** One that cannot be read starts afresh, and must not cost the masters their ledger. */
function parseCopies(content: Buffer | undefined, now: number): Ledger {
  try {
    if (content) return parseLedger(content.toString(), now);
  } catch (error) {
    ignoreUnlessBug(error);
  }
  return new Map();
}

async function readAt(
  { git, clock }: Adapters,
  name: string,
  tip: string | undefined,
): Promise<LedgerBranch> {
  if (!tip) return { name, tip, ledger: new Map(), copies: new Map() };
  const names = [ledgerPath, copiesLedgerPath].map((path) => `${tip}:${path}`);
  const blobs = await readBlobs(git, names);
  const [content, copies] = names.map((one) => blobs.get(one));
  if (!content) {
    throw new VaultError(
      `The branch has no ${ledgerPath}, so it is in use for something else. Choose another ledger-branch.`,
    );
  }
  const now = clock.now();
  return { name, tip, ledger: parseLedger(content.toString(), now), copies: parseCopies(copies, now) };
}

/** Warns and returns undefined if it cannot be read: the audit goes on without it, and leaves it alone. */
export async function openLedger(adapters: Adapters, name: string): Promise<LedgerBranch | undefined> {
  if (
    name !== usualLedgerBranch &&
    (await adapters.git.optional(['check-ref-format', `refs/heads/${name}`])) === undefined
  ) {
    throw new VaultError(
      `ledger-branch is ${JSON.stringify(name)}, which cannot be a branch. Use a name such as audit-log.`,
    );
  }
  try {
    return await readAt(adapters, name, await adapters.origin.tip(name));
  } catch (error) {
    adapters.log.warning(`The ledger on the branch ${name} cannot be used. ${reasonOf(error)}`);
    return undefined;
  }
}

/** For an operation that only consults the ledger. It is empty if there is none, or none that can be read. */
export async function usualLedger(adapters: Adapters, name = usualLedgerBranch): Promise<Ledger> {
  const branch = name === '' ? undefined : await openLedger(adapters, name);
  return branch?.ledger ?? new Map<never, never>();
}

/** `update` is applied again if another audit has written meanwhile. A failure is a warning. */
export async function saveLedger(
  adapters: Adapters,
  opened: LedgerBranch,
  update: (present: Ledgers) => Ledgers,
  author: Identity,
): Promise<void> {
  const { git, origin, log } = adapters;
  try {
    let branch = opened;
    for (let tries = 0; tries < 5; tries++) {
      const updated = update(branch);
      const [text, copies] = [printLedger(updated.ledger), printLedger(updated.copies)];
      const files = new Map([[ledgerPath, Buffer.from(text)]]);
      if (copies !== printLedger(branch.copies)) files.set(copiesLedgerPath, Buffer.from(copies));
      else if (text === printLedger(branch.ledger)) return;
      const commit = await makeCommit(git, {
        parent: branch.tip,
        files,
        message: 'Record an audit',
        author,
      });
      const push = await origin.push(commit, branch.name, branch.tip);
      if (push.kind === 'pushed') return;
      if (push.kind === 'refused') throw new VaultError(push.reason);
      branch = await readAt(adapters, branch.name, push.tip);
    }
    throw new VaultError('The branch kept moving.');
  } catch (error) {
    log.warning(
      `The ledger on the branch ${opened.name} could not be written, so later audits will not know what this one read. ${reasonOf(error)}`,
    );
  }
}

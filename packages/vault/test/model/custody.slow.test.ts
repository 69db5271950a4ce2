// Plays random sequences of what people do to a vault, and holds the product to its promises after every step.
import fc from 'fast-check';
import { seed } from '@label-vault/testing/seed';
import { Account, BrokenPromise } from './account.ts';
import { audit, commands, restore } from './commands.ts';
import { openingCount, Sequences } from './sequences.ts';
import { damage, handEdits, historyEdits, laptopSlips, lostRecords, mend, pullRequests } from './slips.ts';
import { SmallVault } from './small-vault.ts';

const minute = 60_000;
const longMs = Number(process.env.LABEL_VAULT_MODEL_MINUTES ?? 0) * minute;
const shrinkMs = 3 * minute;

const steps = {
  ...commands,
  ...handEdits,
  ...historyEdits,
  ...pullRequests,
  ...laptopSlips,
  ...damage,
  ...lostRecords,
  mend,
};

/** A run that never meets one of these has not tested the promises. */
const mustReach = [
  'retired files deleted',
  'spare files deleted',
  'prunes beside a former master',
  'prunes beside an unsound successor',
  'audits with a current master lost',
  'audits with a former master lost',
  'red audits',
  'green audits',
  'repairs',
  'relinks',
  'exports over a file that the vault has lost',
];

/** Whatever has happened, someone who has the originals gets back to a green audit. */
async function recover(play) {
  const { vault, account } = play;
  vault.neglect = {};
  mend(play);
  // A mistake in a manifest makes any audit red, so only now does a red one show that a loss was noticed.
  const { sound } = account.observe();
  if ([...account.masters].some((hash) => !sound.has(hash) && !account.consents.has(hash))) await audit(play);
  await restore(play);
  const report = await audit(play);
  if (!report?.ok) throw new BrokenPromise('The audit is not green after a restore of every original.');
  if (vault.openIssues().length > 0) {
    throw new BrokenPromise('The audit is green, and its issue is still open.');
  }
}

async function playOut(sequence, count) {
  const vault = await SmallVault.start(sequence);
  const story = [
    `GitHub gives ${sequence.digests ? '' : 'no '}digests, and radio has ${sequence.sharesFile ? 'the file' : 'a copy'} of ballad`,
  ];
  const account = new Account(vault, count);
  const play = { vault, account, count, dropped: new Set(), say: (words) => story.push(words) };
  try {
    for (const step of sequence.steps) {
      await steps[step.kind](play, step);
      account.observe();
      account.checkExport();
      count('steps');
    }
    story.push('To recover:');
    await recover(play);
    account.checkExport();
    count('sequences');
  } catch (error) {
    const what = error instanceof BrokenPromise ? error.message : error.stack;
    throw new Error(`${what}\n\n${story.join('\n')}\n`, { cause: error });
  } finally {
    await vault.label.sandbox.close();
  }
}

test(
  'no sequence of slips loses a master, hides its loss or takes a file from the export',
  async () => {
    const counts = {};
    const count = (what) => (counts[what] = (counts[what] ?? 0) + 1);
    const end = Date.now() + longMs;
    // Each sequence has a seed of its own, so LABEL_VAULT_SEED with the one that a failure prints plays it first.
    for (let own = seed; own < seed + openingCount || Date.now() < end; own++) {
      const property = fc.asyncProperty(new Sequences(own, shrinkMs), (sequence) => playOut(sequence, count));
      await fc.assert(property, { seed: own, numRuns: 1, includeErrorInReport: true });
    }
    if (longMs) process.stderr.write(`${JSON.stringify(counts, null, 2)}\n`);
    expect(Object.keys(counts)).toEqual(expect.arrayContaining(mustReach));
  },
  longMs + shrinkMs + 15 * minute,
);

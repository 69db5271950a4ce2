import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectValidBag, faultsOfBag, filesIn, hashesIn } from '@label-vault/testing/bagit';
import { expectSound, masters } from '@label-vault/testing/label';
import { newRepository, vaultWithBag } from '@label-vault/testing/second-copy';

/** Loaded before the CLI, it sends it a signal after its nth rename in the folder. */
const killingRename = `
const fs = require('node:fs/promises');
const { rename } = fs;
const [folder, nth, signal] = JSON.parse(process.env.KILL_AT);
let count = 0;
fs.rename = async (from, to) => {
  await rename(from, to);
  if (to.startsWith(folder) && ++count === nth) process.kill(process.pid, signal);
};
require('node:module').syncBuiltinESMExports();`;

/** An export whose update adds a master, renames one, and changes a manifest and the bundle. */
async function outdatedBag() {
  const vault = await vaultWithBag();
  const { label, bag } = vault;
  await vault.exportBag();
  await vault.upload(masters(['a'], 2));
  const clone = await label.clone();
  const preload = join(label.sandbox.scratch(), 'kill.cjs');
  writeFileSync(preload, killingRename);
  async function killedCopy(nth, signal = 'SIGKILL') {
    const copy = label.sandbox.scratch();
    cpSync(bag, copy, { recursive: true });
    const env = { NODE_OPTIONS: `--require ${preload}`, KILL_AT: JSON.stringify([copy, nth, signal]) };
    const { status } = await clone.cli(['export', copy], { env });
    return { copy, status, hasJournal: existsSync(join(copy, '.partial/journal.json')) };
  }
  return { ...vault, killedCopy };
}

test('an export that is killed after any rename loses nothing, and is valid unless it has left its journal', async () => {
  const { label, bag, exportTo, killedCopy } = await outdatedBag();
  const before = hashesIn(bag).filter((_, index) => !filesIn(join(bag, 'data'))[index].endsWith('.bundle'));
  let invalid = 0;
  let nth = 1;
  for (; ; nth++) {
    const { copy, status, hasJournal } = await killedCopy(nth);
    if (status === 0) break;
    expect(hashesIn(copy)).toEqual(expect.arrayContaining(before));
    expect(hasJournal ? [] : faultsOfBag(copy)).toEqual([]);
    if (faultsOfBag(copy).length > 0) invalid++;

    const { mark } = label;
    expect(await exportTo(copy)).toMatchObject({ ok: true, damaged: [] });
    expect(expectValidBag(copy)).toHaveLength(7);
    expect(readdirSync(copy).filter((name) => name.startsWith('.'))).toEqual([]);
    const downloads = label.sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage');
    // The third rename stages the new master.
    expect(downloads).toHaveLength(nth < 3 ? 1 : 0);
  }
  expect([nth - 1, invalid]).toEqual([12, 6]);
}, 600_000);

test('Ctrl-C among the last renames waits for them', async () => {
  const { killedCopy } = await outdatedBag();
  const { copy, status } = await killedCopy(6, 'SIGINT');
  expect(status).not.toBe(0);
  expect(expectValidBag(copy)).toHaveLength(7);
});

test('restore reads a bag with a journal as it will be, and finishes it', async () => {
  const { label: old, killedCopy } = await outdatedBag();
  const { copy } = await killedCopy(6);
  const { label, restore } = await newRepository();
  expect(await restore(copy, { dryRun: true })).toMatchObject({ ok: true, files: { length: 3 } });
  expect(faultsOfBag(copy)).not.toEqual([]);
  expect((await restore(copy)).ok).toBe(true);
  expectValidBag(copy);
  expect(label.assets().a.stored.sha256).toBe(old.assets().a.stored.sha256);
});

test('a rebuild that is killed after any push or upload goes on when it is run again', async () => {
  const old = await vaultWithBag({ album: ['a'] });
  await old.audit();
  await old.exportBag();
  const steps = [
    ...[0, 1, 2].map((skip) => ({ method: 'POST', path: /git-receive-pack$/, skip })),
    { origin: 'uploads' },
  ];
  for (const step of steps) {
    const { label } = await newRepository();
    const clone = await label.clone();
    let child;
    label.sandbox.faults.add({ ...step, after: () => child.kill('SIGKILL') });
    const killed = await clone.cli(['restore', old.bag], { onStart: (started) => (child = started) });
    expect(killed.status).toBeNull();
    label.sandbox.faults.clear();

    expect(await clone.cli(['restore', old.bag])).toMatchObject({ status: 0 });
    const { git } = label.repository;
    expect(git.run(['rev-list', 'main'])).toContain(old.label.tip);
    expect(git.resolve('audit-log')).toBe(old.label.repository.git.resolve('audit-log'));
    expect(label.uploadsSince()).toHaveLength(1);
    expectSound(label);
    expect(await clone.git('rev-parse', 'HEAD')).toBe(label.tip);
  }
}, 600_000);

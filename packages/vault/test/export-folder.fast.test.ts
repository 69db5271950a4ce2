import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderMeant } from '../src/adapters/bag/disk.ts';
import { lockFolder } from '../src/adapters/bag/lock.ts';
import { Spellings } from '../src/adapters/bag/names.ts';
import { checkCommand } from '../src/operations/export/describe.ts';

const windows = { platform: 'win32', home: 'C:\\Users\\ana', cwd: 'E:\\vault' };
const mac = { platform: 'darwin', home: '/Users/ana', cwd: '/Users/ana/vault' };

test.each([
  ['~/Backup', mac, '/Users/ana/Backup'],
  ['~', mac, '/Users/ana'],
  ['~old', mac, '/Users/ana/vault/~old'],
  ['../Backup/', mac, '/Users/ana/Backup'],
  ['~\\Backup', windows, 'C:\\Users\\ana\\Backup'],
  ['~/Backup', windows, 'C:\\Users\\ana\\Backup'],
  ['E:\\', windows, 'E:\\'],
  ['E:', windows, 'E:\\'],
  ['E:"', windows, 'E:\\'],
  ['E:\\My Backup"', windows, 'E:\\My Backup'],
])('the folder typed as %s is found', (typed, machine, meant) => {
  expect(folderMeant(typed, machine)).toBe(meant);
});

test('the advice names a command that the system has', () => {
  expect(checkCommand('linux')).toMatch(/^sha256sum /);
  expect(checkCommand('darwin')).toMatch(/^shasum /);
  // Without -LiteralPath, the brackets in every name would be wildcards.
  expect(checkCommand('win32')).toMatch(/^Get-Content -Encoding UTF8 .*Get-FileHash -LiteralPath/);
});

test('a name keeps the case and the Unicode form that the bag has', () => {
  const decomposed = 'Café'.normalize('NFD');
  const spellings = new Spellings([`files/${decomposed}/01 a.wav`]);
  expect(spellings.of('files/CAFÉ/01 A.wav')).toBe(`files/${decomposed}/01 a.wav`);
  expect(spellings.of('files/CAFÉ/02 B.wav')).toBe(`files/${decomposed}/02 B.wav`);
  expect(spellings.of('files/café/02 b.wav')).toBe(`files/${decomposed}/02 B.wav`);
});

describe('the lock', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'label-vault-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  async function lockOfProcess(pid) {
    const lock = await lockFolder(folder);
    const [name] = readdirSync(folder);
    await lock.release();
    writeFileSync(join(folder, name.replace(`-${process.pid}-`, `-${pid}-`)), '');
  }

  test('is respected while its run lives', async () => {
    await lockOfProcess(process.ppid);
    await expect(lockFolder(folder)).rejects.toThrow(/Another export is writing/);
  });

  test('is taken over at once from a run that has died', async () => {
    await lockOfProcess(spawnSync(process.execPath, ['--version']).pid);
    await (await lockFolder(folder)).release();
    expect(readdirSync(folder)).toEqual([]);
  });

  test("is taken over from another machine's run once that has gone silent", async () => {
    const path = join(folder, '.lock-elsewhere-7-00');
    writeFileSync(path, '');
    await expect(lockFolder(folder)).rejects.toThrow(path);
    utimesSync(path, new Date(Date.now() - 11 * 60_000), new Date(Date.now() - 11 * 60_000));
    await (await lockFolder(folder)).release();
    expect(readdirSync(folder)).toEqual([]);
  });
});

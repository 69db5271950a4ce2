// Freezes the release in an installed checkout, with that checkout's own bundles, sandbox and platform.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checksumsFile, checksumsOf } from '../checksums.ts';
import { codedSurface } from '../surface/coded.ts';
import { declaredSurface } from '../surface/declared.ts';
import { resultsSurface } from '../surface/results.ts';
import { writeJson } from '../vault-folder.ts';
import { buildVault } from './build-vault.ts';
import { startPlatform } from './platform.ts';

const [checkout] = process.argv.slice(2);
const postgres = process.env.LABEL_VAULT_TEST_POSTGRES;
if (!checkout || !postgres) {
  throw new Error('Give the path of an installed checkout, and set LABEL_VAULT_TEST_POSTGRES to a server.');
}
// It would put other bundles in the place of the checkout's.
delete process.env.LABEL_VAULT_DIST;
const kit = await import(pathToFileURL(resolve(checkout, 'packages/sandbox/src/index.ts')).href);
const git = (...args) => kit.mustRun('git', args, { cwd: checkout });
if (await git('status', '--porcelain')) throw new Error(`${checkout} has changes that are not committed.`);
const folder = join(import.meta.dirname, '..', await git('rev-parse', '--short=7', 'HEAD'));
if (existsSync(folder)) throw new Error(`${folder} exists, and a frozen release is never written again.`);

const sandbox = await kit.Sandbox.start();
let platform;
try {
  mkdirSync(folder);
  platform = await startPlatform(kit, sandbox, postgres);
  await buildVault(kit, sandbox, platform, folder);
  mkdirSync(join(folder, 'surface'));
  writeJson(join(folder, 'surface/declared.json'), declaredSurface(kit.projectRoot));
  writeJson(join(folder, 'surface/coded.json'), await codedSurface(kit));
  writeJson(join(folder, 'surface/results.json'), await resultsSurface(kit, folder));
  writeFileSync(join(folder, checksumsFile), checksumsOf(folder));
  console.log(`Wrote ${folder}`);
} catch (error) {
  rmSync(folder, { recursive: true, force: true });
  throw error;
} finally {
  await platform?.stop();
  await sandbox.close();
}

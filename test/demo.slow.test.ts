import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeWav, projectRoot, runProcess } from '@label-vault/sandbox';
import { expectPass, Label, quickRuns, sha256 } from '@label-vault/testing/label';

test("npm start takes the user's own files through the whole path, leaves them untouched, and serves them", async () => {
  const files = {
    'か_き.wav': makeWav({ seconds: 1 }),
    'ら_り.wav': makeWav({ seconds: 2 }),
    'notes.txt': Buffer.from('x'),
  };
  const folder = (await Label.start()).folder(files);
  let catalog;
  const onStart = (child) =>
    child.stdout.on('data', async (text) => {
      const [, url, token] = /The team: (\S+)\/listen\/.*#token=(\S+)/.exec(text) ?? [];
      if (!url) return;
      catalog = await (
        await fetch(`${url}/v1/labels/midnight-records/catalog`, {
          headers: { authorization: `Bearer ${token}` },
        })
      ).json();
      child.kill('SIGINT');
    });
  const [, ...script] = JSON.parse(readFileSync(join(projectRoot, 'package.json'))).scripts.start.split(' ');
  const { stdout } = expectPass(
    await runProcess(process.execPath, [...script, folder, '--serve'], {
      cwd: projectRoot,
      env: { ...quickRuns, LABEL_VAULT_DIST: process.env.LABEL_VAULT_DIST },
      onStart,
    }),
  );

  expect(stdout).toMatch(
    /3 files stored[^]*(Prepared 2 files|2 files wait for ffmpeg)[^]*audit passed: 3 verified[^]*Issue #1: Audit: 1 file needs[^]*was corrupt: restored[^]*Issue #1 is closed/,
  );
  expect(catalog.manifests[0].assets.map((asset) => asset.sha256).sort()).toEqual(
    Object.values(files).map(sha256).sort(),
  );
  expect(
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))])),
  ).toEqual(files);
}, 240_000);

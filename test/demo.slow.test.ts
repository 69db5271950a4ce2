import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeWav, projectRoot, runProcess } from '@label-vault/sandbox';
import { expectPass, Label, quickRuns, sha256 } from '@label-vault/testing/label';

test("npm start takes the user's own files through the whole path, leaves them untouched, and serves them to the team who sign in", async () => {
  const files = {
    'か_き.wav': makeWav({ seconds: 1 }),
    'ら_り.wav': makeWav({ seconds: 2 }),
    'notes.txt': Buffer.from('x'),
  };
  const folder = (await Label.start()).folder(files);
  const email = 'team@midnight.example';
  let catalog, label, auth;
  const askAuth = async (path, json) =>
    (
      await fetch(auth.url + path, {
        method: 'POST',
        headers: { apikey: auth.key },
        body: JSON.stringify(json),
      })
    ).json();
  const onStart = (child) =>
    child.stdout.on('data', async (text) => {
      const [, url] = /sign in at (\S+)\/listen\//.exec(text) ?? [];
      if (url) {
        label = `${url}/v1/labels/midnight-records`;
        auth = await (await fetch(`${label}/sign-in`)).json();
        await askAuth('/otp', { email });
      }
      const [, token] = /Mail to team@\S+ your code is (\d+)/.exec(text) ?? [];
      if (!token) return;
      const { access_token } = await askAuth('/verify', { email, token, type: 'email' });
      const headers = { authorization: `Bearer ${access_token}` };
      catalog = await (await fetch(`${label}/catalog`, { headers })).json();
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

import { expectPass, Label, masters } from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';
import { issueToken } from '@label-vault/platform';

const basic = (token) => Buffer.from(`x-access-token:${token}`).toString('base64');
const requestsIn = (log) => log.match(/^(debug: |::debug::)[A-Z]+ http.*: \d{3} after \d+ ms$/gm) ?? [];
const requestsSince = (label, mark) =>
  label.sandbox.requests.slice(mark).filter(({ origin }) => origin !== 'web');

test('--verbose shows each request and git step on standard error, with no token and no signature', async () => {
  const label = (await Label.start()).stock({ album: ['a'] });
  const platform = await startPlatform(label);
  const apiToken = await issueToken(platform.database, 'midnight-records');
  const clone = await label.clone();
  const flags = ['--json', '--api-url', platform.url, '--api-token', apiToken];
  const { mark } = label;

  const { stdout, stderr } = expectPass(await clone.cli(['--verbose', 'verify', ...flags]));
  expect(requestsIn(stderr)).toHaveLength(requestsSince(label, mark).length + platform.requests.length);
  expect(stderr).toContain(`debug: GET ${label.sandbox.urls.storage}/assets/${label.fileOf('a').id}: 200`);
  expect(stderr).toMatch(/^debug: git push .*refs\/heads\/audit-log: exit 0/m);
  for (const secret of [clone.env.GH_TOKEN, basic(clone.env.GH_TOKEN), apiToken, 'sig=']) {
    expect(stderr).not.toContain(secret);
  }
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, verified: 1 });

  expect(expectPass(await clone.cli(['history', 'album', '--verbose'])).stderr).toMatch(/^debug: git log/m);
  expect(expectPass(await clone.cli(['history', 'album'])).stderr).toBe('');
});

test('an action writes the same as debug commands, which the runner shows only when asked', async () => {
  const label = await Label.withAlbum(['a']);
  const { stdout, summary } = expectPass(await label.upload(masters(['a'])));
  expect(requestsIn(stdout)).toHaveLength(requestsSince(label, 0).length);
  expect(stdout).toMatch(/^::debug::git push .*refs\/heads\/main: exit 0/m);
  expect(stdout).not.toMatch(/AUTHORIZATION|eC1hY2Nlc3MtdG9rZW4/i);
  expect(summary).not.toContain('git push');
});

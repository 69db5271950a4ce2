import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testWith } from '@label-vault/testing/tools';
import { cloneOf, ghVariables, mustRun, Sandbox } from '../src/index.ts';

let sandbox, repository, token;
beforeEach(async () => {
  sandbox = await Sandbox.start();
  repository = sandbox.createRepository('midnight/records', { 'README.md': 'Hello' });
  token = repository.workflowToken({ contents: 'write' });
});
afterEach(() => sandbox.close());

function call(request, { json, as = token, origin = 'api', headers = {}, body = JSON.stringify(json) } = {}) {
  const [method, path] = request.split(' ');
  return fetch(`${sandbox.urls[origin]}/repos/midnight/records${path}`, {
    method,
    body,
    redirect: 'manual',
    headers: { authorization: `Bearer ${as}`, ...headers },
  });
}
const upload = (release, name, body = 'bytes') =>
  call(`POST /releases/${release.id}/assets?name=${encodeURIComponent(name)}`, { origin: 'uploads', body });
const jsonOf = async (response) => (await response).json();
const statusOf = async (response) => (await response).status;

testWith('gh').each([[[]], [['--draft']]])(
  "GitHub's own gh creates a release %j, uploads to it and downloads from it",
  async (flags) => {
    const options = { cwd: sandbox.scratch(), env: ghVariables(sandbox, repository) };
    const bytes = randomBytes(3_000_000);
    writeFileSync(join(options.cwd, '01 Café (Live).wav'), bytes);
    await mustRun('gh', ['release', 'create', 'album-v1', '--notes', 'x', ...flags], options);
    await mustRun('gh', ['release', 'upload', 'album-v1', '01 Café (Live).wav'], options);
    await mustRun('gh', ['release', 'download', 'album-v1', '--dir', 'out'], options);
    expect(readFileSync(join(options.cwd, 'out/01.Cafe.Live.wav')).equals(bytes)).toBe(true);
    expect(new Set(sandbox.requests.map(({ origin }) => origin))).toEqual(
      new Set(['api', 'uploads', 'storage']),
    );
  },
);

test('names are changed, and must be distinct whatever their case', async () => {
  const release = repository.releases.create('v1');
  expect((await jsonOf(upload(release, '夜.wav'))).name).toBe('default.wav');
  expect((await jsonOf(upload(release, 'DEFAULT.wav'))).errors).toMatchObject([
    { field: 'name', code: 'already_exists' },
  ]);
  expect((await jsonOf(upload(release, 'empty.wav', ''))).errors).toMatchObject([{ field: 'size' }]);
});

test('a cut upload leaves a starter that blocks its name', async () => {
  const release = repository.releases.create('v1');
  sandbox.faults.add({ origin: 'uploads', cutAfter: 2 });
  await expect(upload(release, 'a.wav')).rejects.toThrow();
  expect(release.assets).toMatchObject([{ state: 'starter' }]);
  expect(await statusOf(upload(release, 'a.wav'))).toBe(422);
});

test('drafts are hidden from tags and readers, and lose their tag when it is not sent again', async () => {
  const { id } = await jsonOf(call('POST /releases', { json: { tag_name: 'v1', draft: true } }));
  expect(await statusOf(call('GET /releases/tags/v1'))).toBe(404);
  expect(await jsonOf(call('GET /releases', { as: repository.workflowToken({ contents: 'read' }) }))).toEqual(
    [],
  );
  expect((await jsonOf(call(`PATCH /releases/${id}`, { json: { draft: false } }))).tag_name).toMatch(
    /^untagged/,
  );
});

test('an immutable release takes no change, and its tag is spent', async () => {
  repository.settings.immutableReleases = true;
  const release = await jsonOf(call('POST /releases', { json: { tag_name: 'v1' } }));
  expect(await statusOf(upload(release, 'a.wav'))).toBe(422);
  await call(`DELETE /releases/${release.id}`);
  expect(await statusOf(call('POST /releases', { json: { tag_name: 'v1' } }))).toBe(422);
});

test('a download is JSON unless bytes are asked for, and then a signed URL with its own rules', async () => {
  const asset = repository.releases.drop(
    repository.releases.create('v1'),
    'a.wav',
    Buffer.from('0123456789'),
  );
  expect((await jsonOf(call(`GET /releases/assets/${asset.id}`))).size).toBe(10);
  const url = (
    await call(`GET /releases/assets/${asset.id}`, { headers: { accept: 'application/octet-stream' } })
  ).headers.get('location');
  expect(await (await fetch(url, { headers: { range: 'bytes=2-4' } })).text()).toBe('234');
  expect(await statusOf(fetch(url, { headers: { range: 'bytes=-4' } }))).toBe(501);
  expect(await statusOf(fetch(url, { headers: { authorization: `Bearer ${token}` } }))).toBe(400);
  sandbox.advance(301_000);
  expect(await statusOf(fetch(url))).toBe(618);
});

test('lists are paged', async () => {
  for (let count = 0; count < 130; count++) repository.releases.create(`v${count}`);
  expect(await jsonOf(call('GET /releases'))).toHaveLength(30);
  const first = await call('GET /releases?per_page=500');
  expect(await first.json()).toHaveLength(100);
  expect(first.headers.get('link')).toContain('page=2>; rel="next"');
});

test('permissions and rate limits are enforced', async () => {
  expect(
    (await call('POST /issues', { json: { title: 'x' } })).headers.get('x-accepted-github-permissions'),
  ).toBe('issues=write');
  expect(await statusOf(call('GET ', { as: sandbox.createRepository('other/records').userToken() }))).toBe(
    404,
  );
  sandbox.limits.writesPerMinute = 1;
  expect((await call('POST /releases', { json: { tag_name: 'v1' } })).headers.get('retry-after')).toBe('60');
  repository.workflowQuota.used = 1000;
  expect((await call('GET ')).headers.get('x-ratelimit-remaining')).toBe('0');
  sandbox.advance(3_600_000);
  expect(await statusOf(call('GET '))).toBe(200);
});

test("git obeys permissions and protection, and a workflow's push is no event", async () => {
  const push = async (as) => {
    const clone = await cloneOf(sandbox, repository, as);
    await clone.git('commit', '--allow-empty', '-m', 'x');
    return clone.git('push');
  };
  repository.events.length = 0;
  await expect(push(repository.workflowToken({ contents: 'read' }))).rejects.toThrow('403');
  await push(token);
  expect(repository.events).toEqual([]);
  await push(repository.userToken());
  expect(repository.events).toMatchObject([{ name: 'push', ref: 'refs/heads/main' }]);
  repository.settings.protectedBranches.push('main');
  await expect(push(token)).rejects.toThrow('GH006');
});

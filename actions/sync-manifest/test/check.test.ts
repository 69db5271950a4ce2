import { readFileSync } from 'node:fs';
import { albumPath, expectFail, expectPass, Label, manifestText } from '@label-vault/testing/label';

function pullRequest(label, files) {
  label.repository.commit({ branch: 'proposal', files });
  return label.repository.openPullRequest({ head: 'proposal', base: 'main', fork: true });
}

test("a fork's pull request gets a plan against its base, with what widens access first", async () => {
  const label = await Label.start();
  const entry = (id, fields) => ({
    id,
    title: `Song ${id}`,
    stored: label.store('album-v1', id, Buffer.from(id)),
    ...fields,
  });
  const [a, b, c, d] = [
    entry('a'),
    entry('b', { visibility: 'public' }),
    entry('c'),
    entry('d', { visibility: 'bumped_only', available_from: '2030-01-01T00:00:00Z', bump: { max_total: 5 } }),
  ];
  label.repository.commit({ files: { [albumPath]: manifestText('album', [a, b, c, d]) } });
  const proposed = [
    {
      ...a,
      rights_holder: 'Other Co',
      contributors: [{ name: '@octocat <b>', role: 'mixer' }],
      stored: label.store('album-v1', 'a', Buffer.from('new')),
    },
    { ...c, visibility: 'public' },
    { ...d, available_from: undefined, bump: { max_total: 50 }, preview: { file: 'clip.mp3' } },
    { id: 'e', title: 'Later', visibility: 'public' },
  ];
  const event = pullRequest(label, { [albumPath]: manifestText('album', proposed) });

  const { summary, outputs } = expectPass(await label.sync({ url: 'http://127.0.0.1:1' }, {}, { event }));
  expect(summary.split('\n').filter((line) => /^(###|-)/.test(line))).toEqual([
    '### Widens access',
    '- “Song c” (album/c) becomes public (was label only).',
    '- “Later” (album/e) is added: it is public and can be streamed. It has no file yet, so this takes effect with its upload.',
    expect.stringMatching(/“Song d” .* loses its embargo \(was until 2030-01-01/),
    '- “Song d” (album/d) changes bump rules to 50 in all (were 5 in all).',
    expect.stringMatching(
      /“Song d” .* gets a preview, so anyone can see its title.* takes effect with its upload/,
    ),
    '### Withdrawn',
    '- “Song b” (album/b) is withdrawn.',
    '### Other changes',
    expect.stringMatching(/“Song a” .* has its master replaced/),
    '- “Song a” (album/a) changes rights holder from Midnight Records to Other Co.',
    '- “Song a” (album/a) changes credits: adds @\u200boctocat &lt;b&gt; (mixer); removes The Night Owls (performer).',
    '### Pending: skipped until their files are uploaded',
    '- album/d (preview)',
    '- album/e',
  ]);
  expect(outputs).toMatchObject({ created: '0', updated: '3', withdrawn: '1', unchanged: '0' });
  expect(JSON.parse(readFileSync(outputs.plan, 'utf8'))).toMatchObject({
    mode: 'check',
    applied: false,
    changes: { length: 9 },
  });
  expect(label.sandbox.apiRequests()).toEqual([]);
});

test("a change to the catalogue's defaults shows on the assets that inherit it, and later commits on main do not", async () => {
  const label = (await Label.start()).stock({ album: ['a'] });
  label.repository.commit({
    branch: 'proposal',
    files: {
      'manifests/catalog.yml': label
        .text('manifests/catalog.yml')
        .replace('defaults:', 'defaults:\n  visibility: public'),
    },
  });
  const stale = label.tip;
  label.edit((text) => text.replace('title: a\n', 'title: Renamed\n'));
  const event = label.repository.openPullRequest({ head: 'proposal', base: 'main' });
  event.payload.pull_request.base.sha = stale;
  const { summary } = expectPass(await label.sync(undefined, {}, { event }));
  expect(summary).toContain('becomes public');
  expect(summary).not.toContain('changes title');
});

test('every error in the catalogue is annotated on its line', async () => {
  const label = await Label.start();
  const event = pullRequest(label, {
    [albumPath]: 'schema: 1\nid: album\ntitle: TV Spot #1\nupc: 1\n',
    'manifests/drops/x.yml': 'schema: 1\nid: x\ntitel: X\n',
  });
  const { annotations } = expectFail(await label.sync(undefined, {}, { event }), /3 problems/);
  expect(annotations.slice(0, 3)).toMatchObject([
    { file: 'manifests/drops/x.yml', line: '3' },
    { file: albumPath, line: '3' },
    { file: albumPath, line: '4' },
  ]);
});

test('without api-url a push is checked, and the summary says that nothing was synced', async () => {
  const label = (await Label.start()).stock({ album: ['a'] });
  const { summary, outputs } = expectPass(
    await label.sync(undefined, {}, { event: label.repository.events.at(-1) }),
  );
  expect(summary).toMatch(/nothing was synced. To publish, set api-url/);
  expect(outputs.created).toBe('1');
  expectFail(await label.sync(undefined, { mode: 'apply' }), /needs api-url/);
});

// The template's callers, through the reusable workflows, to the bundles.
import { makeWav, newLabelRepository, WorkflowRunner } from '@label-vault/sandbox';
import template from '../packages/cli/src/template.json' with { type: 'json' };
import {
  albumPath,
  catalogText,
  expectSound,
  Label,
  manifestText,
  quickRuns,
} from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';

/** Prepare has tests of its own. */
const withoutPrepare = { ...template };
delete withoutPrepare['.github/workflows/prepare-media.yml'];
const signed = { message: 'Edit\n\nSigned-off-by: Label Manager <manager@label.example>' };
const summarise = (runs) => runs.map(({ workflow, event, result }) => `${workflow} on ${event}: ${result}`);

async function start(files = {}, albums = undefined) {
  const label = await Label.start({ ...withoutPrepare, 'manifests/catalog.yml': catalogText, ...files });
  if (albums) label.stock(albums);
  const platform = await startPlatform(label);
  const runner = new WorkflowRunner(label.sandbox, label.repository);
  Object.assign(runner.env, quickRuns);
  runner.vars.LABEL_VAULT_API_URL = platform.url;
  label.repository.events.length = 0;
  return { label, platform, runner, repository: label.repository };
}

test('a new label is green on the workflows that run by themselves, with no music and no platform', async () => {
  const { runner } = await newLabelRepository((await Label.start()).sandbox);
  const runs = [
    ...(await runner.settle()),
    ...(await runner.dispatch('upload-asset.yml')),
    ...(await runner.dispatch('verify-hashes.yml')),
  ];
  expect(summarise(runs)).toEqual(
    [
      'Sign-off on push',
      'Prepare on push',
      'Sync on push',
      'Upload on workflow_dispatch',
      'Sync on workflow_run',
      'Audit on workflow_dispatch',
      'Prepare on workflow_run',
    ].map((run) => `${run}: success`),
  );
  expect(runs.at(-2).actions[0].summary).toContain('nothing to check yet');
  expect(runs.flatMap(({ actions }) => actions).flatMap(({ annotations }) => annotations)).toEqual([]);
});

test('a dispatched upload ends synced, though its commit starts nothing, and refreshes the credits', async () => {
  const { label, platform, runner } = await start({
    [albumPath]: manifestText('album', [{ id: 'cover', title: 'Cover', file: 'cover.jpg' }]),
    'art/cover.jpg': 'picture',
  });
  const runs = await runner.dispatch('upload-asset.yml', { tag: 'album-v1', file: 'art/cover.jpg' });
  expect(summarise(runs)).toEqual(['Upload on workflow_dispatch: success', 'Sync on workflow_run: success']);
  expect(runs.map(({ outputs }) => outputs)).toMatchObject([
    { changed: 'true', commit: label.tip },
    { created: '1' },
  ]);
  expect((await platform.assets()).cover.stored).toEqual(label.assets().cover.stored);
  expect(label.text('CONTRIBUTORS.md')).toMatch(
    /^# Contributors\n\nThe part between[^]*\| The Night Owls \| performer \| album \|/,
  );
});

test('files dropped on a release and published end synced, and a pushed edit makes them public', async () => {
  const { label, platform, runner, repository } = await start();
  const release = label.releases.create('album-v1', { draft: true });
  label.releases.drop(release, '01 Opening.wav', makeWav({ seconds: 1 }));
  repository.publish(release);
  expect(summarise(await runner.settle())).toEqual([
    'Upload on release: success',
    'Sync on workflow_run: success',
  ]);
  expect(await platform.assets()).toMatchObject({ opening: { title: 'Opening', visibility: 'label_only' } });
  expectSound(label);

  label.edit((text) => text.replaceAll('label_only', 'public'), albumPath, signed);
  expect(summarise(await runner.settle())).toEqual(['Sign-off on push: success', 'Sync on push: success']);
  expect((await platform.assets()).opening.visibility).toBe('public');
});

test("a fork's pull request is checked, and never reaches the platform", async () => {
  const { label, platform, runner, repository } = await start({}, { album: ['a'] });
  repository.git.commit({
    branch: 'fork',
    files: { [albumPath]: `${label.text()}    visibility: public\n` },
  });
  repository.openPullRequest({ head: 'fork', base: 'main', fork: true });
  const runs = await runner.settle();
  expect(summarise(runs)).toEqual(['Sign-off on pull_request: failure', 'Sync on pull_request: success']);
  expect(runs[1].actions[0].summary).toMatch(/Widens access[^]*becomes public/);
  expect(platform.requests).toEqual([]);
});

test('a sharded weekly audit finds damage and opens one issue', async () => {
  const { label, platform, runner, repository } = await start({}, { album: ['a', 'b', 'c'] });
  await runner.dispatch('sync-supabase.yml');
  for (const id of ['a', 'b']) label.releases.flipByte(label.fileOf(id));
  runner.vars.LABEL_VAULT_SHARDS = '3';
  const [run] = await runner.schedule();
  expect(run).toMatchObject({
    result: 'failure',
    outputs: { verified: '1', failed: '2', unreadable: '0' },
    actions: { length: 4 },
  });
  expect(repository.issues).toMatchObject([{ title: 'Audit: 2 files need attention' }]);
  expect(
    Object.values(await platform.assets()).map(({ hash_verified_at }) => hash_verified_at !== null),
  ).toEqual([false, false, true]);
  expect(label.text('ledger.tsv', 'audit-log')).toContain('corrupt');
});

describe('broken wiring is noticed', () => {
  const caller = '.github/workflows/sync-supabase.yml';

  test.each([
    [
      'a permission that the caller does not give',
      'id-token: write',
      'id-token: none',
      /asks for id-token: write, and is allowed only none/,
    ],
    ["a caller's misspelt input", 'api-url:', 'api-ulr:', /has no input called api-ulr/],
    ['an input of the wrong type', 'inputs.dry-run == true', "'no'", /which is no boolean/],
    [
      'what the runner does not know',
      '  pull_request:',
      '  pull_request:\n    paths: [x]',
      /does not know "paths"/,
    ],
  ])('%s', async (_, right, wrong, words) => {
    const { runner } = await start({ [caller]: template[caller].replace(right, wrong) });
    await expect(runner.dispatch('sync-supabase.yml')).rejects.toThrow(words);
  });

  test("a reusable workflow's missing permission, and its misspelt input", async () => {
    const { runner } = await start();
    const { readReusable } = runner;
    runner.readReusable = (file) => readReusable(file).replace('      id-token: write\n', '');
    expect((await runner.dispatch('sync-supabase.yml'))[0]).toMatchObject({
      result: 'failure',
      actions: [{ log: expect.stringContaining('id-token: write') }],
    });
    runner.readReusable = (file) => readReusable(file).replace('          dry-run:', '          dry-rum:');
    await expect(runner.dispatch('sync-supabase.yml')).rejects.toThrow(
      'sync-manifest has no input called dry-rum',
    );
  });
});

// A label that has only a browser, on the template's workflows, and types no YAML.
import { makeCover, makeWav, WorkflowRunner } from '@label-vault/sandbox';
import template from '../packages/cli/src/template.json' with { type: 'json' };
import {
  catalogText,
  expectFail,
  expectPass,
  expectSound,
  Label,
  quickRuns,
} from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';

/** Prepare has tests of its own. */
const withoutPrepare = { ...template };
delete withoutPrepare['.github/workflows/prepare-media.yml'];

async function start() {
  const label = await Label.start({ ...withoutPrepare, 'manifests/catalog.yml': catalogText });
  const platform = await startPlatform(label);
  const runner = new WorkflowRunner(label.sandbox, label.repository);
  Object.assign(runner.env, quickRuns);
  runner.vars.LABEL_VAULT_API_URL = platform.url;
  label.repository.events.length = 0;
  const ask = (path) => fetch(`${platform.url}/v1/labels/midnight-records${path}`);
  const strangerSees = async () =>
    (await (await ask('/catalog')).json()).manifests.flatMap(({ assets }) => assets.map(({ id }) => id));
  return { label, platform, runner, ask, strangerSees };
}

test('an album goes from dropped files to public, down and up again, and a file is retired', async () => {
  const { label, platform, runner, ask, strangerSees } = await start();
  const manage = async (inputs) => {
    const [run, ...others] = await runner.dispatch('manage-release.yml', inputs);
    expect(others).toEqual([]);
    return { ...run, summary: run.actions[0].summary.replaceAll('\\', '') };
  };
  const opening = makeWav({ seconds: 1 });
  const release = label.releases.create('night-v1', { draft: true });
  const files = {
    '01 Opening.wav': opening,
    '02 Closing.wav': makeWav({ seconds: 2 }),
    '01 Opening drum stem.wav': makeWav({ seconds: 3 }),
    'cover.png': makeCover(8),
    'booklet.pdf': Buffer.from('%PDF-1.4 booklet'),
  };
  for (const [name, bytes] of Object.entries(files)) label.releases.drop(release, name, bytes);
  label.repository.publish(release);
  expect((await runner.settle()).map(({ result }) => result)).toEqual(['success', 'success']);

  expect(await manage({ do: 'choose one', target: 'night' })).toMatchObject({
    result: 'failure',
    summary: expect.stringContaining('publish, take-down, retire'),
  });
  expect(await manage({ do: 'publish', target: 'night', confirm: 'night' })).toMatchObject({
    result: 'failure',
    summary: expect.stringContaining('only for retiring'),
  });
  expect(await strangerSees()).toEqual([]);

  const published = await manage({ do: 'publish', target: 'Night' });
  const address = `${platform.url}/listen/?label=midnight-records&release=night`;
  expect(published).toMatchObject({
    result: 'success',
    outputs: { changed: 'true', commit: label.tip, 'listening-url': address },
  });
  expect(published.summary).toMatch(
    /Fans gain[^]*Opening[^]*Left as it was[^]*drum stem.* is an extra[^]*booklet.* is an extra/,
  );
  expect(published.summary).toContain(address);
  expect(await strangerSees()).toEqual(['opening', 'closing', 'cover']);
  expect(Buffer.from(await (await ask('/manifests/night/assets/opening/content')).arrayBuffer())).toEqual(
    opening,
  );

  expect((await manage({ do: 'take-down', target: 'night' })).summary).toMatch(/Fans lose[^]*Closing/);
  expect(await strangerSees()).toEqual([]);
  expect((await manage({ do: 'publish', target: 'night' })).result).toBe('success');
  expect(await strangerSees()).toEqual(['opening', 'closing', 'cover']);
  expectSound(label);

  const retiring = { do: 'retire', target: 'night/booklet' };
  expect(await manage({ ...retiring, confirm: 'night' })).toMatchObject({
    result: 'failure',
    outputs: { changed: 'false' },
  });
  expect((await manage({ ...retiring, confirm: 'night/booklet' })).result).toBe('success');
  expect([(await platform.assets()).booklet, label.files.length]).toEqual([undefined, 5]);
}, 300_000);

test('the command line needs no token of the platform: its push starts the sync', async () => {
  const { label, platform, runner, strangerSees } = await start();
  label.stock({ night: ['a', 'b'] });
  label.repository.events.length = 0;
  const clone = await label.clone();
  expectFail(await clone.cli(['publish', 'night', '--visibility', 'private']), /Nothing was changed/, 2);
  const { stdout } = expectPass(await clone.cli(['publish', 'night', '--api-url', platform.url]));
  expect(stdout).toMatch(/Fans gain:[^]*starts the workflow Sync[^]*Listening address: .*&release=night/);
  expect((await runner.settle()).map(({ result }) => result)).toEqual(['success', 'success']);
  expect(await strangerSees()).toEqual(['a', 'b']);

  expect(JSON.parse(expectPass(await clone.cli(['take-down', 'night/a', '--json'])).stdout)).toMatchObject({
    ok: true,
    commit: label.tip,
    lost: [{ asset: 'a' }],
    sync: 'none',
  });
  await runner.settle();
  expect(await strangerSees()).toEqual(['b']);
}, 300_000);

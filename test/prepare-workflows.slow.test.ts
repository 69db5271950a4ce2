// The workflow Prepare, on a runner that has no ffmpeg until its stand-in for sudo "installs" this machine's.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeWav, WorkflowRunner } from '@label-vault/sandbox';
import { parse } from 'yaml';
import template from '../packages/cli/src/template.json' with { type: 'json' };
import { ffmpegTest } from '@label-vault/testing/ffmpeg';
import { albumPath, catalogText, expectFail, expectPass, Label, quickRuns } from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';

const summarise = (runs) => runs.map(({ workflow, event, result }) => `${workflow} on ${event}: ${result}`);
const which = (program) => execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();

async function start(...callers) {
  const paths = callers.map((name) => `.github/workflows/${name}.yml`);
  const label = await Label.start({
    ...Object.fromEntries(paths.map((path) => [path, template[path]])),
    'manifests/catalog.yml': catalogText,
  });
  label.repository.events.length = 0;
  const bin = label.sandbox.scratch();
  symlinkSync(which('git'), join(bin, 'git'));
  const runner = new WorkflowRunner(label.sandbox, label.repository);
  Object.assign(runner.env, quickRuns, { PATH: bin });
  return { label, runner, bin };
}

ffmpegTest('a drop is prepared and synced, and ffmpeg is installed only for work', async () => {
  const { label, runner, bin } = await start('upload-asset', 'prepare-media', 'manage-release');
  const platform = await startPlatform(label);
  runner.vars.LABEL_VAULT_API_URL = platform.url;
  runner.sudo = `ln -sf '${which('ffmpeg')}' '${which('ffprobe')}' '${bin}'`;
  label.stock({ older: ['unheard'] });
  label.repository.events.length = 0;
  const release = label.releases.create('album-v1', { draft: true });
  label.releases.drop(release, '01 Opening.wav', makeWav({ seconds: 1 }));
  label.repository.publish(release);

  const runs = await runner.settle();
  expect(summarise(runs)).toEqual(['Upload on release: success', 'Prepare on workflow_run: success']);
  expect(runs[1].outputs).toEqual({ prepared: '1', deferred: '0', failed: '0' });
  const { opening, unheard } = await platform.assets();
  expect([opening.visibility, opening.prepared.master.copy.release_tag, unheard.prepared]).toEqual([
    'label_only',
    'listening.copies-v1',
    null,
  ]);
  const { line } = label.assets().opening;
  expect(runs[1].actions[0].annotations).toEqual([]);
  expect(runs[1].actions[1].log).toMatch(new RegExp(`::warning file=${albumPath},line=${line}::.*stereo`));
  expect(runs[1].actions[1].summary).toMatch(/Prepared 1 file[^]*To look at[^]*stereo/);

  for (const program of ['ffmpeg', 'ffprobe']) rmSync(join(bin, program));
  const publishing = { do: 'publish', target: 'album' };
  const published = await runner.dispatch('manage-release.yml', publishing);
  expect(published[1]).toMatchObject({ workflow: 'Prepare', result: 'success', outputs: { prepared: '0' } });
  expect(existsSync(join(bin, 'ffmpeg'))).toBe(false);
  // This one commits nothing, so no job follows it.
  expect(await runner.dispatch('manage-release.yml', publishing)).toHaveLength(1);
});

test('if ffmpeg cannot be installed the rest is done, and the summary says what waits', async () => {
  const { label, runner, bin } = await start('prepare-media');
  runner.sudo = `echo "$@" >> '${bin}/calls'; return 100`;
  label.stock(
    { album: ['a'] },
    { defaults: { visibility: 'public', playback: 'copy', download: 'stream_only' } },
  );
  const [run] = await runner.settle();
  expect(run).toMatchObject({ event: 'push', result: 'success', outputs: { prepared: '0', deferred: '1' } });
  expect(run.actions[1].summary).toMatch(/wait for ffmpeg[^]*Waiting for a listening copy[^]*album\/a/);
  expect(readFileSync(join(bin, 'calls'), 'utf8')).toMatch(/apt-get install .* ffmpeg/);
  expect(label.repository.git.paths().filter((path) => path.startsWith('vault/prepared/'))).toHaveLength(1);
});

test('no job starts for other files, another branch or a release of copies, and none can hold up an upload', async () => {
  const { label, runner } = await start('prepare-media', 'upload-asset', 'backup-vault');
  Object.assign(runner.vars, {
    LABEL_VAULT_BACKUP: 's3://unused',
    LABEL_VAULT_BACKUP_ENDPOINT: 'http://127.0.0.1:9',
  });
  label.repository.commit({ files: { 'vault/prepared/00/note.json': '{}' } });
  label.repository.commit({ branch: 'idea', files: { [albumPath]: '' } });
  label.repository.publish(label.releases.create('listening.copies-v1', { draft: true }));
  expect(await runner.settle()).toEqual([]);

  const [prepare, upload] = ['prepare-media', 'upload-asset'].map(
    (name) => Object.values(parse(runner.readReusable(`${name}.yml`)).jobs)[0],
  );
  expect(prepare.concurrency.group).not.toBe(upload.concurrency.group);
  expect(prepare.steps.find(({ run }) => run)['timeout-minutes']).toBeLessThanOrEqual(10);
});

test('the command says how to get ffmpeg, and its push starts Sync alone', async () => {
  const { label, runner, bin } = await start('prepare-media', 'sync-supabase');
  label.stock({ album: ['a'] });
  label.repository.events.length = 0;
  const clone = await label.clone();
  clone.env.PATH = bin;
  expectFail(await clone.cli(['prepare', '--max-minutes', 'ten']), /Give a number of minutes/, 2);
  expect(
    JSON.parse(expectPass(await clone.cli(['prepare', 'album', '--dry-run', '--json'])).stdout),
  ).toMatchObject({
    ok: true,
    changed: false,
    files: [{ assets: ['album/a'], status: 'pending' }],
  });
  expect(expectPass(await clone.cli(['prepare', 'album'])).stdout).toContain('Install ffmpeg');
  expect(summarise(await runner.settle())).toEqual(['Sync on push: success']);
});

// The exit statuses and JSON fields of every command and action, from real runs on a frozen vault.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadVault, readJson } from '../vault-folder.ts';

/** Such as `.files[].size is number`, for each value at any depth. */
function fieldsOf(value, path = '') {
  if (value === null) return [`${path} is null`];
  if (Array.isArray(value)) {
    // Whether a run has anything to remark on is no part of the surface.
    const items = path === '.notes' ? [] : value;
    return [`${path} is array`, ...items.flatMap((item) => fieldsOf(item, `${path}[]`))];
  }
  if (typeof value !== 'object') return [`${path} is ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

function resultOf(status, value) {
  const fields = fieldsOf(value).map((field) => [field.trim(), true]);
  return { offers: { 'exit status': status, ...Object.fromEntries(fields.sort()) } };
}

async function commandResults({ cloneOf, makeWav }, sandbox, repository, frozen) {
  const surface = {};
  const clone = await cloneOf(sandbox, repository);
  const run = async (title, ...args) => {
    const { status, stdout } = await clone.cli([...args, '--json']);
    surface[`result of ${title}`] = resultOf(status, JSON.parse(stdout));
  };
  const folder = sandbox.scratch();
  const sheet = join(sandbox.scratch(), 'sheet.csv');
  const manifest = join(clone.path, 'manifests/drops/every-field.yml');
  writeFileSync(
    join(folder, 'new.wav'),
    makeWav({ seconds: 0.1, title: 'New', artist: 'Owls', album: 'New' }),
  );
  writeFileSync(sheet, 'Album,Artist,Title,Mood\nSheet,Owls,Row,Calm\n');

  await run('init', 'init', sandbox.scratch(), '--label', 'other', '--uses', 'sandbox/label-vault@v1');
  await run('validate', 'validate');
  await run('list', 'list');
  await run('history', 'history', 'every-field');
  await run('verify', 'verify', '--depth', 'quick');
  await run('export', 'export', sandbox.scratch());
  await run('prune', 'prune', '--previous', '--dry-run');
  await run('restore', 'restore', join(frozen, 'export'));
  await run('upload', 'upload', folder, '--manifest', 'new', '--add-missing');
  await run('credits', 'credits');
  await run('draft', 'draft', folder, '--manifest', 'drafted');
  await run('import', 'import', sheet);
  const edited = readFileSync(manifest, 'utf8').replace('title: Whole', 'title: Renamed');
  writeFileSync(manifest, edited.replace('visibility: bumped_only', 'visibility: public'));
  await run('sync', 'sync', '--mode', 'check', '--base', 'HEAD~1');
  appendFileSync(manifest, 'titel: A mistake\n');
  await run('validate with a mistake', 'validate');
  await run('a command that problems stop', 'sync', '--mode', 'check');
  await run('a command that cannot run', 'history', 'nothing');
  await run('an unknown flag', 'list', '--unknown');
  return surface;
}

async function actionResults({ runAction }, sandbox, repository) {
  const surface = {};
  const permissions = { contents: 'write', issues: 'write', 'pull-requests': 'write' };
  const run = async (name, inputs, output, parse, event = undefined) => {
    const { status, outputs } = await runAction(sandbox, repository, name, { inputs, permissions, event });
    surface[`output ${output} of ${name}`] = resultOf(status, parse(outputs[output]));
  };
  await run('upload-asset', { manifest: 'night-drive' }, 'assets', JSON.parse);
  await run('verify-hashes', { shard: '1/1' }, 'report', readJson);

  const path = 'manifests/drops/every-field.yml';
  const renamed = repository.git.read(path).toString().replace('title: Whole', 'title: Renamed');
  repository.commit({ branch: 'proposal', files: { [path]: renamed }, message: 'Not signed off' });
  const event = repository.openPullRequest({ head: 'proposal', base: 'main' });
  await run('sync-manifest', {}, 'plan', readJson, event);
  await run('dco-check', {}, 'failed', JSON.parse, event);
  return surface;
}

/** `kit` is the sandbox package of the checkout whose bundles are run, and `frozen` a frozen release's folder. */
export async function resultsSurface(kit, frozen) {
  const surface = {};
  for (const results of [commandResults, actionResults]) {
    const sandbox = await kit.Sandbox.start();
    try {
      Object.assign(surface, await results(kit, sandbox, loadVault(sandbox, join(frozen, 'vault')), frozen));
    } finally {
      await sandbox.close();
    }
  }
  return surface;
}

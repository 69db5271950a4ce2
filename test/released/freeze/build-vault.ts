// One label's life, in which everything that a release stores gets written.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveVault, writeJson } from '../vault-folder.ts';
import { everyField, sheet } from './typed-files.ts';

/** The label at work. Each step throws unless it ends with the status that it should. */
class Steps {
  pitch = 200;

  constructor(kit, sandbox, { repository, clone }) {
    Object.assign(this, { kit, sandbox, repository, clone, releases: repository.releases });
  }

  /** Other bytes at each call. A clip gets its 20 seconds from a low sample rate, to stay small. */
  wav(name) {
    const bytes = this.kit.makeWav({ seconds: 0.02, pitch: (this.pitch += 10), artist: 'The Night Owls' });
    if (name.includes('clip')) {
      bytes.writeUInt32LE(8, 24);
      bytes.writeUInt32LE(16, 28);
    }
    return bytes;
  }

  folderOf(names, folder = this.sandbox.scratch()) {
    mkdirSync(folder, { recursive: true });
    for (const name of names) writeFileSync(join(folder, `${name}.wav`), this.wav(name));
    return folder;
  }

  pull() {
    return this.clone.git('pull', '--quiet', '--ff-only');
  }

  async cli(args, status = 0) {
    const result = await this.clone.cli(args);
    if (result.status !== status) throw new Error(`${args.join(' ')}:\n${result.log}`);
    return result.stdout;
  }

  async push(message) {
    await this.clone.git('add', '-A');
    await this.clone.git('commit', '-s', '-m', message);
    await this.clone.git('push');
  }

  async action(name, inputs, status = 0, options = {}) {
    const permissions = { contents: 'write', issues: 'write', 'id-token': 'write' };
    const result = await this.kit.runAction(this.sandbox, this.repository, name, {
      inputs,
      permissions,
      ...options,
    });
    if (result.status !== status) throw new Error(`${name} ${JSON.stringify(inputs)}:\n${result.log}`);
    return result.outputs;
  }

  upload(manifest, names, ...flags) {
    return this.cli(['upload', this.folderOf(names), '--manifest', manifest, ...flags]);
  }

  drop(tag, name) {
    const release = this.releases.all.find((one) => one.tag === tag);
    this.releases.drop(release, `${name}.wav`, this.wav(name));
  }

  /** Runs upload-asset, and kills it at the fault that `faultWith(kill)` gives. */
  async killedUpload(inputs, faultWith) {
    let child;
    this.sandbox.faults.add(faultWith(() => child.kill('SIGKILL')));
    await this.action('upload-asset', inputs, null, { onStart: (started) => (child = started) });
  }

  /** The oldest file that was stored for the asset. */
  file(asset) {
    return [...this.releases.assets.values()].find(({ name }) =>
      new RegExp(`^${asset}-\\w{12}\\.`).test(name),
    );
  }
}

/** Manifests from draft, import and a person, with previews and previous versions. */
async function writeCatalogue(steps) {
  const { clone, sandbox } = steps;
  const tracks = ['sound', 'set-right', 'rotten', 'gone', 'swapped', 'mended', 'remastered'];
  const album = steps.folderOf(tracks, join(sandbox.scratch(), 'Album'));
  await steps.cli(['draft', album, '--manifest', 'album']);
  await steps.push('Draft an album');
  const csv = join(sandbox.scratch(), 'catalogue.csv');
  writeFileSync(csv, sheet);
  await steps.cli(['import', csv]);
  await steps.push('Import a sheet');
  writeFileSync(join(clone.path, 'manifests/drops/every-field.yml'), everyField);
  await steps.push('Type a drop');

  await steps.cli(['upload', album, '--manifest', 'album']);
  await steps.upload('night-drive', ['first', 'first-clip']);
  await steps.upload('single', ['hidden'], '--add-missing');
  await steps.upload('deleted', ['left'], '--add-missing');
  await steps.upload('every-field', ['whole', 'whole-clip', 'inherits']);
  const prepare = (workspace) =>
    steps.folderOf(['whole', 'whole-clip', 'inherits'], join(workspace, 'incoming'));
  await steps.action('upload-asset', { manifest: 'every-field', file: 'incoming' }, 0, { prepare });
  await steps.pull();
}

/** With previous/, a manifest in retired/, and in missing.txt a previous version that GitHub has lost. */
async function writeExport(steps, bag, sync) {
  steps.releases.removeAsset(steps.file('inherits'));
  await steps.cli(['export', bag]);
  await steps.clone.git('rm', 'manifests/releases/deleted.yml');
  await steps.push('Delete a release');
  await steps.cli(['export', bag]);
  await sync();
}

/** A reverted adoption, an adoption killed before its commit, and a replacement killed before its deletion. */
async function leaveUnfinishedWork(steps) {
  steps.drop('night-drive-v1', 'reverted');
  await steps.action('upload-asset', { manifest: 'night-drive' });
  await steps.pull();
  await steps.clone.git('revert', '--no-edit', '-s', 'HEAD');
  await steps.clone.git('push');

  steps.drop('night-drive-v1', 'second');
  await steps.killedUpload({ manifest: 'night-drive' }, (kill) => ({ method: 'PATCH', after: kill }));
  steps.drop('album-v1', 'remastered');
  await steps.killedUpload({ manifest: 'album', 'keep-previous': 'false' }, (kill) => ({
    method: 'DELETE',
    before: kill,
    reply: { status: 500 },
  }));
  await steps.pull();
}

/** Every kind of finding, in the ledger, the issue and the platform. */
async function damage(steps, audit, sync) {
  const { releases } = steps;
  releases.flipByte(steps.file('rotten'));
  releases.flipByte(steps.file('mended'));
  releases.removeAsset(steps.file('gone'));
  const swapped = steps.file('swapped');
  releases.removeAsset(swapped);
  releases.drop(swapped.release, swapped.name, steps.wav('other'));
  steps.file('hidden').release.draft = true;
  await audit({}, 1);
  await steps.upload('album', ['mended']);
  await sync();
  await audit({ depth: 'quick' }, 1);
}

/** More findings than the issue can hold come and go, which leaves its overflow mark. */
async function overflowIssue({ repository }, audit) {
  const assets = Array.from({ length: 2001 }, (_, index) => ({
    id: `t${index}`,
    title: 'Lost',
    stored: {
      sha256: 'a'.repeat(64),
      size: 1,
      github_asset_id: 100_000 + index,
      release_tag: 'lost-v1',
      name: 'a.wav',
    },
  }));
  const defaults = { contributors: [{ name: 'The Night Owls', role: 'performer' }] };
  for (const text of [
    JSON.stringify({ schema: 1, id: 'lost', title: 'Lost', defaults, assets }, null, 1),
    null,
  ]) {
    repository.commit({ files: { 'manifests/releases/lost.yml': text } });
    await audit({ depth: 'quick', 'ledger-branch': '', 'api-url': '' }, 1);
  }
}

/** A member bumps `first`, who bumps `second`. One more code is still out. */
async function bump({ operator, asFan }) {
  await operator('member', 'add', 'midnight-records', 'member');
  const makeCode = async (user) => (await asFan(user, 'POST', '/manifests/every-field/bumps')).code;
  await asFan('first', 'POST', `/bumps/${await makeCode('member')}`);
  await asFan('second', 'POST', `/bumps/${await makeCode('first')}`);
  const catalogs = {};
  for (const user of ['member', 'second', 'stranger']) catalogs[user] = await asFan(user, 'GET', '/catalog');
  return { code: await makeCode('member'), codeMadeAt: new Date().toISOString(), catalogs };
}

export async function buildVault(kit, sandbox, platform, folder) {
  // Above the ids of whatever a test's sandbox has made before it loads the vault.
  while (sandbox.nextId() < 5000);
  const steps = new Steps(kit, sandbox, await kit.newLabelRepository(sandbox));
  const { repository } = steps;
  const { fullName, id, owner } = repository;
  const address = ['--repository', fullName, '--repository-id', String(id), '--owner-id', String(owner.id)];
  await platform.operator('label', 'add', 'midnight-records', ...address);
  const revokedToken = await platform.operator('label', 'token', 'midnight-records');
  await platform.operator('label', 'revoke', 'midnight-records');
  const token = await platform.operator('label', 'token', 'midnight-records');
  const sync = () => steps.cli(['sync', '--api-url', platform.url, '--api-token', token]);
  const audit = (inputs, status) =>
    steps.action('verify-hashes', { 'api-url': platform.url, ...inputs }, status);
  const bag = join(folder, 'export');

  await writeCatalogue(steps);
  await sync();
  await writeExport(steps, bag, sync);

  // A restore leaves a set-aside file, and the audit after it a closed issue.
  steps.releases.flipByte(steps.file('set-right'));
  await audit({}, 1);
  await steps.cli(['restore', bag]);
  await audit({}, 0);
  writeJson(join(folder, 'closed-issue.json'), repository.issues[0]);

  await leaveUnfinishedWork(steps);
  await sync();
  await damage(steps, audit, sync);
  saveVault(repository, join(folder, 'vault'));
  writeJson(join(folder, 'fans.json'), { token, revokedToken, ...(await bump(platform)) });
  writeFileSync(join(folder, 'database.sql'), await platform.dump());
  writeFileSync(join(folder, 'labels.json'), await platform.operator('label', 'list'));
  writeFileSync(join(folder, 'tokens.json'), await platform.operator('label', 'tokens', 'midnight-records'));
  writeFileSync(join(folder, 'list.json'), await steps.cli(['list', '--json']));
  writeFileSync(join(folder, 'history.json'), await steps.cli(['history', 'every-field', '--json']));
  const { loadCatalog, folderSource } = await import(join(kit.distFolder, 'manifest/index.js'));
  writeJson(join(folder, 'manifests.json'), loadCatalog(folderSource(steps.clone.path)).manifests);
  for (const index of [1, 2]) {
    const { report } = await audit({ shard: `${index}/2` }, 1);
    writeFileSync(join(folder, `shard-${index}.json`), readFileSync(report));
  }

  await overflowIssue(steps, audit);
  writeJson(join(folder, 'overflowed-issue.json'), repository.issues[0]);
}

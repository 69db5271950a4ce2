// The off-site backup of a label that has only the template's workflows, against a real S3 server.
import { generateIdentity, identityToRecipient } from 'age-encryption';
import { makeWav, WorkflowRunner } from '@label-vault/sandbox';
import template from '../packages/cli/src/template.json' with { type: 'json' };
import { bucketTest, newBucket } from '@label-vault/testing/bucket';
import { albumPath, catalogText, expectSound, Label, masters, quickRuns } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { startPlatform } from '@label-vault/testing/platform';

const caller = '.github/workflows/backup-vault.yml';
const summarise = (runs) => runs.map(({ workflow, event, result }) => `${workflow} on ${event}: ${result}`);
/** Prepare, Sync and Sign-off have tests of their own, and each of their runs costs a bundle. */
const without = (...files) =>
  Object.fromEntries(Object.entries(template).filter(([path]) => !files.some((file) => path.endsWith(file))));

async function start(files) {
  const label = await Label.start({ ...files, 'manifests/catalog.yml': catalogText });
  const runner = new WorkflowRunner(label.sandbox, label.repository);
  Object.assign(runner.env, quickRuns, { RUNNER_DEBUG: '1' });
  label.repository.events.length = 0;
  return { label, runner, repository: label.repository };
}

async function connectBucket({ vars, secrets }) {
  const bucket = await newBucket();
  const { destination, endpoint, accessKeyId, secretAccessKey } = bucket.settings;
  Object.assign(vars, { LABEL_VAULT_BACKUP: destination, LABEL_VAULT_BACKUP_ENDPOINT: endpoint });
  Object.assign(secrets, {
    LABEL_VAULT_BACKUP_KEY_ID: accessKeyId,
    LABEL_VAULT_BACKUP_SECRET: secretAccessKey,
  });
  return bucket;
}

/** A runner takes `add-mask` lines out of the log. */
function expectNoSecret({ git, issues }, runs, secrets) {
  const actions = runs.flatMap((run) => run.actions);
  const logs = actions.map(({ log }) => log.replace(/^::add-mask::.*$/gm, '')).join('\n');
  expect(logs).toContain('::debug::');
  const written = [
    logs,
    JSON.stringify([issues, actions.map(({ summary, outputs }) => [summary, outputs])]),
    git.run(['log', '--all', '--patch']),
  ].join('\n');
  expect(secrets.filter((secret) => written.includes(secret))).toEqual([]);
}

test('no job starts without the variable, or for a pull request, and no other workflow has the secrets', async () => {
  const onPulls = template[caller].replace('  push:\n', '  pull_request:\n  push:\n');
  const { runner, repository } = await start({ [caller]: onPulls });
  repository.commit({ files: { note: 'a' }, message: 'Upload 1 file\n\n- a, master: sha256 1f' });
  expect([...(await runner.schedule()), ...(await runner.dispatch('backup-vault.yml'))]).toMatchObject([
    { event: 'workflow_dispatch', result: 'skipped' },
  ]);

  runner.vars.LABEL_VAULT_BACKUP = 's3://unused';
  runner.vars.LABEL_VAULT_BACKUP_ENDPOINT = 'http://127.0.0.1:9';
  repository.commit({ files: { note: 'b' } });
  repository.commit({ branch: 'idea', files: { note: 'c' }, message: '- a, master: sha256 1f' });
  repository.openPullRequest({ head: 'idea', base: 'main' });
  expect(await runner.settle()).toEqual([]);
  expect(Object.keys(template).filter((path) => /secrets[.:]/.test(template[path]))).toEqual([caller]);
});

bucketTest('a drop is copied, rots, and is repaired and synced with nobody there', async () => {
  const { label, runner, repository } = await start(without('prepare-media.yml', 'dco-check.yml'));
  const [bucket, platform, identity] = await Promise.all([
    connectBucket(runner),
    startPlatform(label),
    generateIdentity(),
  ]);
  runner.vars.LABEL_VAULT_API_URL = platform.url;
  runner.vars.LABEL_VAULT_BACKUP_RECIPIENT = await identityToRecipient(identity);
  runner.secrets.LABEL_VAULT_BACKUP_IDENTITY = identity;

  const opening = makeWav({ seconds: 1 });
  const release = label.releases.create('album-v1', { draft: true });
  label.releases.drop(release, '01 Opening.wav', opening);
  repository.publish(release);
  const dropped = await runner.settle();
  expect(summarise(dropped)).toEqual([
    'Upload on release: success',
    'Backup on workflow_run: success',
    'Sync on workflow_run: success',
  ]);
  expect(dropped[1].outputs).toEqual({
    copied: '1',
    verified: '0',
    repaired: '0',
    deferred: '0',
    failed: '0',
  });
  expect(await bucket.keys('files/')).toEqual([expect.stringMatching(/\.age$/)]);
  label.edit((text) => text.replaceAll('label_only', 'public'), albumPath);
  expect(summarise(await runner.settle())).toEqual(['Sync on push: success']);

  label.releases.flipByte(label.fileOf('opening'));
  const rotted = await runner.schedule('verify-hashes.yml');
  expect(summarise(rotted)).toEqual(['Audit on schedule: failure', 'Backup on workflow_run: success']);
  expect(rotted[1].outputs).toMatchObject({ repaired: '1', failed: '0' });
  const [issue] = repository.issues;
  expect(issue.body).toContain('The workflow Backup repairs from it by itself');
  expectSound(label);
  const heard = await fetch(
    `${platform.url}/v1/labels/midnight-records/manifests/album/assets/opening/content`,
  );
  expect(Buffer.from(await heard.arrayBuffer()).equals(opening)).toBe(true);

  const weekly = await runner.schedule();
  expect(summarise(weekly)).toEqual(['Backup on schedule: success', 'Audit on schedule: success']);
  expect(weekly[0].outputs).toMatchObject({ copied: '0', verified: '1', repaired: '0' });
  expect(weekly[1].actions[0].summary).toMatch(/Off-site copy[^]*seconds? old, and has every master/);
  expect([issue.state, issue.comments.at(-1)]).toEqual([
    'closed',
    expect.stringMatching(/verified again[^]*Backup restored album\/opening from the off-site copy/),
  ]);
  expectNoSecret(repository, [...dropped, ...rotted, ...weekly], Object.values(runner.secrets));
});

bucketTest(
  'a missing or wrong secret reaches the issue, and an upload from a terminal is copied',
  async () => {
    const { label, runner, repository } = await start(
      without('prepare-media.yml', 'dco-check.yml', 'sync-supabase.yml'),
    );
    label.stock({ album: ['a'] });
    await connectBucket(runner);
    const { LABEL_VAULT_BACKUP_SECRET: right } = runner.secrets;
    const { upload, audit } = await operationsOn(label);

    delete runner.secrets.LABEL_VAULT_BACKUP_SECRET;
    const missing = await runner.dispatch('backup-vault.yml');
    expect((await audit({ openIssue: false })).errors).toEqual([expect.stringContaining('is empty')]);

    runner.secrets.LABEL_VAULT_BACKUP_SECRET = 'mistyped-secret';
    const wrong = await runner.schedule();
    expect(summarise([...missing, ...wrong])).toEqual([
      'Backup on workflow_dispatch: failure',
      'Backup on schedule: failure',
      'Audit on schedule: failure',
      'Backup on workflow_run: failure',
    ]);
    expect(repository.issues).toMatchObject([
      {
        title: 'Audit: the off-site backup needs attention',
        body: expect.stringMatching(/failed on .*secret/),
      },
    ]);

    runner.secrets.LABEL_VAULT_BACKUP_SECRET = right;
    await upload(masters(['a'], 2));
    const pushed = await runner.settle();
    expect(pushed).toMatchObject([
      { workflow: 'Backup', event: 'push', outputs: { copied: '2', failed: '0' } },
    ]);
    await audit();
    expect(repository.issues).toMatchObject([
      { state: 'closed', comments: ['The off-site backup works again.'] },
    ]);
    expectNoSecret(
      repository,
      [...missing, ...wrong, ...pushed],
      ['mistyped-secret', ...Object.values(runner.secrets)],
    );
  },
);

bucketTest(
  'after the account is lost, the form rebuilds the vault in a new one, and fans hear it',
  async () => {
    const old = (await start(template)).label.stock(
      { album: ['a', 'b'] },
      { defaults: { visibility: 'public' } },
    );
    const { label, runner, repository } = await start(
      without('prepare-media.yml', 'dco-check.yml', 'sync-supabase.yml'),
    );
    const [bucket, platform] = await Promise.all([connectBucket(runner), startPlatform(label)]);
    await (await operationsOn(old)).backUp(bucket);
    runner.vars.LABEL_VAULT_API_URL = platform.url;

    const [refused] = await runner.dispatch('backup-vault.yml');
    expect(refused).toMatchObject({
      result: 'failure',
      actions: [{ summary: expect.stringContaining('rebuild') }],
    });
    const [rebuilt] = await runner.dispatch('backup-vault.yml', { rebuild: true });
    expect(rebuilt).toMatchObject({ result: 'success', outputs: { repaired: '2', failed: '0' } });
    expectSound(label);
    expect(repository.git.paths()).not.toContain('.github/workflows/dco-check.yml');
    const heard = await fetch(`${platform.url}/v1/labels/midnight-records/manifests/album/assets/b/content`);
    expect(Buffer.from(await heard.arrayBuffer())).toEqual(masters(['b'])['b.wav']);
    expect((await runner.dispatch('backup-vault.yml'))[0]).toMatchObject({
      result: 'success',
      outputs: { copied: '0', verified: '2' },
    });
  },
);

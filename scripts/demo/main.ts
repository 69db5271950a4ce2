// `npm start [-- FOLDER] [--serve]`: the whole path, with the committed bundles, on this machine alone.
import { randomUUID } from 'node:crypto';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { addLabel, migrate, openPglite, readConfig, startServer } from '@label-vault/platform';
import { newLabelRepository, Sandbox, type NewLabel } from '@label-vault/sandbox';
import { writeAlbum } from './album.ts';
import { labelId, showLinks, showSignIn } from './fans.ts';
import { describeRelease, dropAndPublish } from './first-release.ts';
import { check, DemoFailure, outputOf, say, showRuns, step } from './narrate.ts';

async function damageAndRepair({ repository, clone, runner }: NewLabel, bag: string): Promise<void> {
  step('Keep a second copy: label-vault export');
  say(outputOf(await clone.cli(['export', bag])).split('\n')[0] ?? '');

  step('Flip one stored byte, and audit again');
  const [file] = repository.releases.assets.values();
  check(file !== undefined, 'Nothing was stored.');
  repository.releases.flipByte(file);
  say(`Damaged ${file.name}. Its size and GitHub's digest still look right.`);
  showRuns(await runner.schedule(), 'failure');
  const [issue] = repository.issues;
  check(issue !== undefined, 'No issue was opened.');
  const body = issue.body.replace(/^<!--.*\n/, '');
  say(`\nIssue #${issue.number}: ${issue.title}\n${body}`.replaceAll('\n', '\n│ '));

  step('Repair it from the copy: label-vault restore');
  say(outputOf(await clone.cli(['restore', bag])));
  showRuns(await runner.settle());
  showRuns(await runner.schedule());
  check(issue.state === 'closed', 'The issue is still open.');
  say(`Issue #${issue.number} is closed: ${issue.comments.at(-1) ?? ''}`);
}

async function demonstrate(sandbox: Sandbox, ownFolder: string | undefined, serve: boolean): Promise<void> {
  step('Start a local GitHub and the platform, and set up a label: label-vault init');
  const [database, label] = await Promise.all([openPglite(), newLabelRepository(sandbox)]);
  const { repository, runner } = label;
  const secret = randomUUID();
  const variables: Record<string, string> = {
    ...sandbox.platformVariables(),
    ...sandbox.authVariables(),
    FAN_JWT_SECRET: secret,
    CACHE_DIR: sandbox.scratch(),
  };
  await migrate(database);
  const { url } = await startServer({ database, config: readConfig((name) => variables[name]) }, 0);
  await addLabel(database, {
    id: labelId,
    repository: repository.fullName,
    repositoryId: String(repository.id),
    ownerId: String(repository.owner.id),
    branch: 'main',
  });
  showRuns(await runner.settle());
  runner.vars.LABEL_VAULT_API_URL = url;

  step(
    ownFolder
      ? `Draft a manifest from the files in ${ownFolder}`
      : 'Make a short album, and describe it in a manifest',
  );
  const folder = ownFolder ?? writeAlbum(sandbox.scratch());
  const id = await describeRelease(label, folder, ownFolder !== undefined);
  showRuns(await runner.settle());

  step('Upload, prepare listening copies and sync: drop the files on a release, and publish it');
  await dropAndPublish(label, folder, id);
  showRuns(await runner.settle());
  for (const { digest, name } of repository.releases.assets.values()) {
    say(`${digest?.slice('sha256:'.length) ?? ''}  ${name}`);
  }

  step('The weekly audit');
  showRuns(await runner.schedule());
  await damageAndRepair(label, join(sandbox.scratch(), 'export'));
  if (!serve) return;

  step('Listen. Press Ctrl+C to stop.');
  await showLinks(database, url, secret, id);
  showSignIn(sandbox, url);
  await new Promise(() => undefined);
}

function readArguments(): { folder: string | undefined; serve: boolean } {
  const { values, positionals } = parseArgs({
    options: { serve: { type: 'boolean' } },
    allowPositionals: true,
    strict: false,
  });
  check(
    positionals.length <= 1 && Object.keys(values).every((name) => name === 'serve'),
    'Usage: npm start [-- [FOLDER] [--serve]]',
  );
  // npm runs a script from the project's root, and says where it was called.
  return {
    folder: positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0]),
    serve: values.serve === true,
  };
}

const sandbox = await Sandbox.start();
const exit = (status: number): Promise<never> => sandbox.close().then(() => process.exit(status));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void exit(0));
try {
  const { folder, serve } = readArguments();
  await demonstrate(sandbox, folder, serve);
  await exit(0);
} catch (error) {
  console.error(error instanceof DemoFailure ? error.message : error);
  await exit(1);
}

import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadGitHubModules, mustRun, projectRoot, runProcess } from '@label-vault/sandbox';
import { globSync } from 'tinyglobby';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';
import { expectFail, expectPass, Label } from '@label-vault/testing/label';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const filesIn = (folder) => readdirSync(join(projectRoot, folder)).map((name) => `${folder}/${name}`);
const workflows = [...filesIn('.github/workflows'), ...filesIn('template/.github/workflows')];
const actions = globSync('actions/*/action.yml', { cwd: projectRoot });

async function complaints(path, text = read(path)) {
  const { validate } = await loadGitHubModules('@actions/languageservice');
  const fileProvider = { getFileContent: async (file) => ({ name: file.path, content: read(file.path) }) };
  const actionsMetadataProvider = { fetchActionMetadata: async () => undefined };
  // It keeps what it has parsed by address, so each text gets its own.
  const found = await validate(TextDocument.create(`file:///${randomUUID()}/${path}`, 'yaml', 1, text), {
    fileProvider,
    actionsMetadataProvider,
  });
  // It is given nothing about GitHub's own actions, which would take the network.
  return found
    .map(({ message }) => message)
    .filter((message) => !/^Unable to resolve action `actions\//.test(message));
}

test.each([...workflows, ...actions])("%s passes GitHub's own validator", async (path) => {
  expect(await complaints(path)).toEqual([]);
});

test.each([
  ['template/.github/workflows/upload-asset.yml', 'release-tag:', 'release-tga:'],
  ['.github/workflows/upload-asset.yml', '          dry-run:', '          dry-rum:'],
  ['actions/dco-check/action.yml', 'main:', 'mian:'],
])('the validator finds a mistake in %s', async (path, right, wrong) => {
  expect(await complaints(path, read(path).replace(right, wrong))).not.toEqual([]);
});

test.each(workflows)(
  '%s states permissions and timeouts, pins actions, queues runs and has no expression in a script',
  (path) => {
    const workflow = parse(read(path));
    expect(workflow.permissions).toEqual({});
    for (const {
      permissions,
      steps,
      'timeout-minutes': timeout,
      concurrency = workflow.concurrency,
    } of Object.values(workflow.jobs)) {
      expect([
        permissions !== undefined,
        !steps || timeout !== undefined,
        !concurrency || concurrency.queue === 'max',
      ]).toEqual([true, true, true]);
      for (const { uses = '$/', run = '' } of steps ?? []) {
        expect(uses).toMatch(/^\$\/|@[0-9a-f]{40}$/);
        expect(run).not.toContain('${{');
      }
    }
  },
);

test('a release moves the major tag forward, never back, and only when the versions agree', async () => {
  const label = await Label.start();
  const clone = await label.clone();
  const bin = label.sandbox.scratch();
  for (const program of ['gh', 'npm']) {
    writeFileSync(join(bin, program), `#!/bin/sh\necho "$@" >> "${bin}/calls"\n[ "$2" != view ]\n`, {
      mode: 0o755,
    });
  }
  async function release(tag, version = tag.slice(1)) {
    writeFileSync(join(clone.path, 'package.json'), JSON.stringify({ version }));
    await mustRun('sh', ['-c', `git add -A && git commit -qm ${tag} && git tag -a -m x ${tag}`], {
      cwd: clone.path,
    });
    return runProcess('bash', [join(projectRoot, 'scripts/release.sh'), tag], {
      cwd: clone.path,
      env: { PATH: `${bin}:${process.env.PATH}` },
    });
  }
  for (const tag of ['v1.9.0', 'v1.10.0', 'v1.9.1']) expectPass(await release(tag));
  expectFail(await release('v1.11.0', '1.10.0'), /Make them agree/);
  expect(label.repository.git.resolve('refs/tags/v1')).toBe(await clone.git('rev-parse', 'v1.10.0^{commit}'));
  expect(readFileSync(join(bin, 'calls'), 'utf8').match(/release create \S+/g)).toHaveLength(3);
});

// Kills a run at each of its steps in turn, and checks what it leaves.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkOut, eventOnMain, executeAction, prepareJob } from '@label-vault/sandbox';
import { killingGit } from '@label-vault/testing/killing-git';
import { expectPass, expectSound, quickRuns, writeFiles } from '@label-vault/testing/label';

async function newJob({ sandbox, repository }, { files }) {
  const event = eventOnMain(repository, 'workflow_dispatch');
  const job = prepareJob(sandbox, repository, event, { contents: 'write' });
  await checkOut(sandbox, repository, job.workspace, { token: job.token, ref: event.ref });
  if (files) writeFiles(join(job.workspace, 'incoming'), files);
  return job;
}

/** Runs upload-asset, killing it after its nth git step, or while it waits for its nth reply. */
async function run(label, job, { files, inputs }, kill = {}) {
  const { sandbox } = label;
  const bin = sandbox.scratch();
  let child;
  const { mark } = label;
  const path = /^\/repos\/|^\/assets\//;
  if (kill.request) sandbox.faults.add({ path, skip: kill.request - 1, after: () => child.kill('SIGKILL') });
  const env = { ...quickRuns, ...killingGit(bin, kill.git ?? 0) };
  const result = await executeAction(
    job,
    'upload-asset',
    { manifest: 'album', file: files ? 'incoming' : '', ...inputs },
    { env, onStart: (started) => (child = started) },
  );
  sandbox.faults.clear();
  const steps = {
    request: sandbox.requests.slice(mark).filter((one) => path.test(one.path)).length,
    git: result.status === 0 && readFileSync(join(bin, 'count'), 'utf8').trim().split('\n').length,
  };
  return { result, steps };
}

function stateOf(label) {
  return {
    manifest: label.text().replace(/github_asset_id: \d+/g, ''),
    commits: label.repository.git.run(['log', '--format=%s', 'main']),
    releases: label.releases.all.map(({ tag, draft, assets }) => ({
      tag,
      draft,
      files: assets.map(({ name, state }) => `${name} ${state}`).sort(),
    })),
  };
}

export async function expectEveryKillToHeal(start, upload, kinds = ['request', 'git']) {
  const unbroken = await start();
  const { result, steps } = await run(unbroken, await newJob(unbroken, upload), upload);
  expectPass(result);
  // A re-run starts from a new checkout, so all that it can depend on is what the kill left on GitHub.
  const healed = new Set();
  let label, job;
  for (const kind of kinds) {
    expect(steps[kind]).toBeGreaterThan(kind === 'git' ? 2 : 5);
    for (let nth = 1; nth <= steps[kind]; nth++) {
      // A run that was killed before its first write has left a label that can serve again.
      if (!label || label.writesSince().length > 0) {
        label = await start();
        job = await newJob(label, upload);
      }
      const killed = await run(label, job, upload, { [kind]: nth });
      expect({ kind, nth, status: killed.result.status }).toEqual({ kind, nth, status: null });
      expectSound(label);

      const left = JSON.stringify([stateOf(label), label.files.map((file) => file.label)]);
      if (healed.has(left)) continue;
      healed.add(left);
      expectPass((await run(label, await newJob(label, upload), upload)).result);
      expect({ kind, nth, ...stateOf(label) }).toEqual({ kind, nth, ...stateOf(unbroken) });
      expectSound(label);
    }
  }
}

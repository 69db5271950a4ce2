// This installs the committed dist/, which `.ci/run` checks is fresh.
import { join } from 'node:path';
import { mustRun, projectRoot } from '@label-vault/sandbox';
import { Label } from '@label-vault/testing/label';

test('a global install from a git URL of the last commit works', async () => {
  const home = (await Label.start()).sandbox.scratch();
  const flags = ['--global', '--prefix', home, '--offline', '--no-update-notifier'];
  await mustRun('npm', ['install', ...flags, `git+file://${projectRoot}`], {
    cwd: home,
    env: { HOME: home },
  });
  expect(
    await mustRun(join(home, 'bin/label-vault'), ['init', '--label', 'a', '--uses', 'a/b@v1'], { cwd: home }),
  ).toMatch(/^Wrote \d+ files/);
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, runProcess, spawnServer } from '@label-vault/sandbox';
import { Label, writeFiles } from '@label-vault/testing/label';

const preload = '--import ./scripts/stop-with-npm.js';

test('SIGTERM to `npm run platform` ends its server, which closes its database first', async () => {
  const { sandbox } = await Label.start();
  const env = {
    ...sandbox.platformVariables(),
    DATA_DIR: sandbox.scratch(),
    npm_config_update_notifier: 'false',
  };
  const server = await spawnServer('npm', 'run -s platform -- serve --port 0'.split(' '), env);
  expect(readdirSync(env.DATA_DIR)).toContain('owner');
  // This waits for every process that holds npm's output.
  await server.stop('SIGTERM');
  await expect(fetch(`${server.url}/healthz`)).rejects.toThrow();
  expect(readdirSync(env.DATA_DIR)).not.toContain('owner');
});

test('`npm start` is stopped in the same way', () => {
  expect(JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8')).scripts.start).toContain(
    preload,
  );
});

test.each([
  ['a program with no listener ends when its shell does', '', ''],
  [
    'a program that got the signal along with its shell gets no second one',
    `process.on('SIGTERM', () => { console.log('signal'); setTimeout(process.exit, 600); });
     process.kill(process.pid, 'SIGTERM');`,
    'signal\n',
  ],
])('%s', async (_, code, printed) => {
  const folder = writeFiles((await Label.start()).sandbox.scratch(), {
    'program.js': `setTimeout(() => console.log('left behind'), 10_000); ${code} process.kill(process.ppid, 'SIGTERM');`,
  });
  // The second command keeps any shell from replacing itself with the first.
  const line = `"${process.execPath}" ${preload} "${join(folder, 'program.js')}"; true`;
  expect((await runProcess('sh', ['-c', line], { cwd: projectRoot })).stdout).toBe(printed);
});

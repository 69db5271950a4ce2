import { spawnSync } from 'node:child_process';

/** A test that needs a program which npm does not install. Without it the test is skipped, but never in CI. */
export function testWith(program) {
  const present = spawnSync(program, ['--version']).status === 0;
  return present || process.env.LABEL_VAULT_ALL_TESTS ? test : test.skip;
}

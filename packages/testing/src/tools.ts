import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** A test that shows as skipped where it cannot be made. `.ci/run` skips none of them. */
export const testIf = (possible) => (possible || process.env.LABEL_VAULT_ALL_TESTS ? test : test.skip);

/** A test that needs a program which npm does not install. */
export const testWith = (program, flag = '--version') => testIf(spawnSync(program, [flag]).status === 0);

/** Whether a process's peak memory and disk writes can be read. */
export const hasProc = existsSync('/proc/self/io');

/** A test that even `.ci/run` may be unable to make: it needs the right to mount, or a registry other than npm's. */
export const testWhere = (possible) => (possible ? test : test.skip);

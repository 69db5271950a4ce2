// A PostgreSQL server for the benchmark, started as .ci/run starts one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { projectRoot } from '@label-vault/sandbox';

const script =
  'source .ci/services.sh && start_postgres && source "$variables" && echo "$LABEL_VAULT_TEST_POSTGRES" && cat';

export async function withPostgres<T>(work: (url: string) => Promise<T>): Promise<T> {
  const shell = spawn('bash', ['-c', script], { cwd: projectRoot, stdio: ['pipe', 'pipe', 'inherit'] });
  const ended = once(shell, 'close');
  try {
    for await (const url of createInterface(shell.stdout)) return await work(url);
    throw new Error("PostgreSQL did not start. The benchmark needs Debian's postgresql.");
  } finally {
    shell.stdin.end();
    await ended;
  }
}

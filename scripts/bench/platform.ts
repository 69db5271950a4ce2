// A platform process for the benchmark, on its embedded database unless it is given a DATABASE_URL.
import { join } from 'node:path';
import {
  mustRun,
  platformArguments,
  projectRoot,
  spawnPlatform,
  type Repository,
  type Sandbox,
  type ServerProcess,
} from '@label-vault/sandbox';

export interface BenchPlatform extends ServerProcess {
  register(repository: Repository): Promise<unknown>;
}

export async function withPlatform<T>(
  sandbox: Sandbox,
  work: (platform: BenchPlatform) => Promise<T>,
  variables: Record<string, string> = {},
): Promise<T> {
  const env = { ...sandbox.platformVariables(), DATA_DIR: join(sandbox.scratch(), 'data'), ...variables };
  const server = await spawnPlatform(env);
  const register = ({ name, fullName, id, owner }: Repository): Promise<string> => {
    const command = `label add ${name} --repository ${fullName} --repository-id ${id} --owner-id ${owner.id}`;
    return mustRun(process.execPath, [...platformArguments, ...command.split(' ')], {
      cwd: projectRoot,
      env,
    });
  };
  try {
    return await work({ ...server, register });
  } finally {
    await server.stop();
  }
}

// The checkout's platform as a process, on a database of its own.
import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';

export async function startPlatform(
  { mustRun, spawnPlatform, platformArguments, projectRoot },
  sandbox,
  server,
) {
  const name = `freeze_${randomUUID().replaceAll('-', '')}`;
  await mustRun('psql', [server, '-c', `create database ${name}`]);
  const secret = randomUUID();
  const env = {
    ...sandbox.platformVariables(),
    DATABASE_URL: new URL(`/${name}`, server).href,
    FAN_JWT_SECRET: secret,
  };
  const { url, stop } = await spawnPlatform(env);
  return {
    url,
    operator: (...args) =>
      mustRun(process.execPath, [...platformArguments, ...args], { cwd: projectRoot, env }),
    async asFan(sub, method, path) {
      const token = await new SignJWT({ sub, aud: 'authenticated' })
        .setProtectedHeader({ alg: 'HS256' })
        .setExpirationTime('1h')
        .sign(Buffer.from(secret));
      const headers = { authorization: `Bearer ${token}` };
      const response = await fetch(`${url}/v1/labels/midnight-records${path}`, { method, headers });
      if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
      return response.json();
    },
    /** Without comments, psql's own commands and session settings, so that any driver can run it. */
    async dump() {
      const sql = await mustRun('pg_dump', ['--column-inserts', '--no-owner', env.DATABASE_URL]);
      return `${sql
        .replace(/^(--|\\|SET |SELECT pg_catalog\.set_config).*$/gm, '')
        .replace(/\n{3,}/g, '\n\n')
        .trim()}\n`;
    },
    async stop() {
      await stop();
      await mustRun('psql', [server, '-c', `drop database ${name}`]);
    },
  };
}

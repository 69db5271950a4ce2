// Runs the real Supabase CLI against a stand-in for Supabase's API on loopback.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { projectRoot, runProcess } from '@label-vault/sandbox';
import { expectPass } from '@label-vault/testing/label';

/** The program itself, not npm's launcher. */
export const supabase = process.env.LABEL_VAULT_TEST_SUPABASE;
const project = 'a'.repeat(20);

function variablesFor(url, home) {
  const profile = join(home, 'profile.json');
  const hosts = { project_host: 'localhost', pooler_host: 'localhost' };
  writeFileSync(
    profile,
    JSON.stringify({ name: 'test', api_url: url, dashboard_url: url, docs_url: url, ...hosts }),
  );
  return {
    // With no program on it, the CLI finds no Docker.
    PATH: home,
    DOCKER_HOST: url.replace('http', 'tcp'),
    HOME: home,
    SUPABASE_HOME: home,
    SUPABASE_PROFILE: profile,
    SUPABASE_API_URL: url,
    SUPABASE_DASHBOARD_URL: url,
    SUPABASE_PROJECT_HOST: 'localhost',
    SUPABASE_ACCESS_TOKEN: `sbp_${'0'.repeat(40)}`,
    SUPABASE_NO_KEYRING: '1',
    SUPABASE_NO_UPDATE_NOTIFIER: '1',
    SUPABASE_TELEMETRY_DISABLED: '1',
    SUPABASE_TELEMETRY_POSTHOG_HOST: url,
    DO_NOT_TRACK: '1',
  };
}

/** Runs a command that must succeed. Returns what it printed, and the form of the function that it uploaded, if any. */
export async function runSupabase(args, cwd) {
  let form;
  async function answer(request) {
    if (new URL(request.url).pathname !== `/v1/projects/${project}/functions/deploy`) {
      return Response.json({ message: 'Not found' }, { status: 404 });
    }
    form = await request.formData();
    const made = { id: '1', slug: 'label-vault', name: 'label-vault', status: 'ACTIVE', version: 1 };
    return Response.json(made, { status: 201 });
  }
  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const home = mkdtempSync(join(tmpdir(), 'supabase-'));
  try {
    const env = variablesFor(`http://127.0.0.1:${server.address().port}`, home);
    const { log } = expectPass(await runProcess(supabase, [...args, '--yes'], { cwd, env }));
    return { log, form };
  } finally {
    server.close().closeAllConnections();
    rmSync(home, { recursive: true });
  }
}

export async function deployFunction() {
  const { log, form } = await runSupabase(
    ['functions', 'deploy', 'label-vault', `--remote=${project}`],
    projectRoot,
  );
  const files = await Promise.all(form.getAll('file').map(async (file) => [file.name, await file.text()]));
  return { log, metadata: JSON.parse(form.get('metadata')), files: Object.fromEntries(files) };
}

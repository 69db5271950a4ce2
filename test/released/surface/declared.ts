// The part of a checkout's surface that its files declare: actions, reusable workflows and migrations.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { checksumOf } from '../checksums.ts';

export const migrationsFolder = 'packages/platform/supabase/migrations';

const readYaml = (...path) => parse(readFileSync(join(...path), 'utf8'));

function interfaceOf({ inputs, secrets, outputs }) {
  const offers = {};
  const demands = [];
  for (const [kind, all] of Object.entries({ input: inputs, secret: secrets })) {
    for (const [name, spec] of Object.entries(all ?? {})) {
      offers[`${kind} ${name}`] =
        `${spec.type ?? 'string'}, default ${JSON.stringify(String(spec.default ?? ''))}`;
      if (spec.required) demands.push(`${kind} ${name}`);
    }
  }
  for (const name of Object.keys(outputs ?? {})) offers[`output ${name}`] = true;
  return { offers, demands };
}

/** Of all the jobs together. Writing includes reading. */
function permissionsOf({ permissions, jobs }) {
  const levels = { none: [], read: ['read'], write: ['read', 'write'] };
  const all = Object.values(jobs).flatMap((job) => {
    const asked = job.permissions ?? permissions ?? {};
    if (typeof asked === 'string') return [asked];
    return Object.entries(asked).flatMap(([scope, level]) => levels[level].map((one) => `${scope}: ${one}`));
  });
  return [...new Set(all)].sort().map((permission) => `permission ${permission}`);
}

export function declaredSurface(root) {
  const surface = {};
  for (const name of readdirSync(join(root, 'actions'))) {
    const file = join(root, 'actions', name, 'action.yml');
    if (existsSync(file)) surface[`action ${name}`] = interfaceOf(readYaml(file));
  }
  for (const name of readdirSync(join(root, '.github/workflows'))) {
    const workflow = readYaml(root, '.github/workflows', name);
    // A workflow that no label calls is this project's own.
    const caller = join(root, 'template/.github/workflows', name);
    if (workflow.on.workflow_call === undefined || !existsSync(caller)) continue;
    const { offers, demands } = interfaceOf(workflow.on.workflow_call ?? {});
    surface[`workflow ${name}`] = {
      offers,
      demands: [...demands, ...permissionsOf(workflow)],
      granted: permissionsOf(readYaml(caller)),
    };
  }
  const migrations = readdirSync(join(root, migrationsFolder));
  surface.migrations = {
    offers: Object.fromEntries(
      migrations.map((name) => [name, checksumOf(join(root, migrationsFolder, name))]),
    ),
  };
  return surface;
}

// Repositories and jobs for the benchmark.
import { stringify } from 'yaml';
import { storedName, type AssetData, type Stored } from '@label-vault/manifest';
import {
  checkOut,
  eventOnMain,
  executeAction,
  prepareJob,
  type Asset,
  type Finished,
  type Repository,
  type Sandbox,
} from '@label-vault/sandbox';

export function newVault(sandbox: Sandbox): Repository {
  const name = `label-${sandbox.nextId()}`;
  const catalog = {
    schema: 1,
    label: { id: name, name },
    defaults: { rights_holder: name, visibility: 'public' },
    releases: ['releases/*.yml'],
  };
  return sandbox.createRepository(
    `bench/${name}`,
    { 'manifests/catalog.yml': stringify(catalog) },
    { listableReleases: 10_000 },
  );
}

export function manifestFile(id: string, assets: AssetData[]): [string, string] {
  const defaults = { contributors: [{ name: 'The Night Owls', role: 'performer' }] };
  return [
    `manifests/releases/${id}.yml`,
    stringify({ schema: 1, id, title: `The album ${id}`, artist: 'The Night Owls', defaults, assets }),
  ];
}

/** Renames a dropped file as an upload would, and gives its entry. */
export function entryFor(id: string, asset: Asset): AssetData {
  const sha256 = asset.digest?.slice('sha256:'.length) ?? '';
  asset.name = storedName(id, 'master', sha256, 'wav');
  const stored: Stored = {
    sha256,
    size: asset.size,
    github_asset_id: asset.id,
    release_tag: asset.release.tag,
    name: asset.name,
  };
  return { id, title: `The song ${id}`, file: `${id}.wav`, stored };
}

/** Checks out, with a fresh quota, and gives the action's run to be timed. */
export async function readyToRun(
  sandbox: Sandbox,
  repository: Repository,
  action: string,
  inputs: Record<string, string>,
): Promise<() => Promise<Finished[]>> {
  repository.workflowQuota.used = 0;
  const event = eventOnMain(repository, 'workflow_dispatch');
  const job = prepareJob(sandbox, repository, event, {
    contents: 'write',
    issues: 'write',
    'id-token': 'write',
  });
  await checkOut(sandbox, repository, job.workspace, { token: job.token, ref: event.ref });
  return async () => [await executeAction(job, action, inputs)];
}

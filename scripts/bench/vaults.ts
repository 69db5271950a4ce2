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

/** Commits a manifest for each album id. */
export function commitAlbums(repository: Repository, albums: Record<string, AssetData[]>): void {
  const defaults = { contributors: [{ name: 'The Night Owls', role: 'performer' }] };
  const files = Object.entries(albums).map(([id, assets]): [string, string] => [
    `manifests/releases/${id}.yml`,
    stringify({ schema: 1, id, title: `The album ${id}`, artist: 'The Night Owls', defaults, assets }),
  ]);
  repository.commit({ files: Object.fromEntries(files) });
}

/** Renames a dropped file as an upload would, and returns its manifest entry. */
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

/** Resets the quota and checks out. Returns a function that runs the action. */
export async function prepareAction(
  sandbox: Sandbox,
  repository: Repository,
  action: string,
  inputs: Record<string, string>,
): Promise<() => Promise<Finished[]>> {
  repository.workflowQuota.used = 0;
  const event = eventOnMain(repository, 'workflow_dispatch');
  const permissions = { contents: 'write', issues: 'write', 'id-token': 'write' } as const;
  const job = prepareJob(sandbox, repository, event, permissions);
  await checkOut(sandbox, repository, job.workspace, { token: job.token, ref: event.ref });
  return async () => [await executeAction(job, action, inputs)];
}

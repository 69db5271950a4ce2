import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createMatcher,
  folderSource,
  listFolder,
  loadCatalog,
  nameOnGitHub,
  slotsOf,
  type Slot,
} from '@label-vault/manifest';
import type { NewLabel } from '@label-vault/sandbox';
import { usableFfmpeg } from '@label-vault/vault';
import { albumId, albumManifest } from './album.ts';
import { teamAddress } from './fans.ts';
import { outputOf, say } from './narrate.ts';

/** Commits the team's address and a manifest for `folder`, and returns its id. The user's own files are drafted from their tags. */
export async function describeRelease(
  { clone }: NewLabel,
  folder: string,
  isUsersFolder: boolean,
): Promise<string> {
  let id = albumId;
  if (isUsersFolder) {
    outputOf(await clone.cli(['draft', folder]));
    id = loadCatalog(folderSource(clone.path)).manifests[0]?.id ?? '';
    // This names every file that GitHub would refuse.
    outputOf(await clone.cli(['upload', folder, '--manifest', id, '--dry-run']));
  } else {
    const hasFfmpeg = (await usableFfmpeg({ warning: say })) !== undefined;
    writeFileSync(join(clone.path, `manifests/releases/${id}.yml`), albumManifest(hasFfmpeg));
  }
  appendFileSync(join(clone.path, 'manifests/catalog.yml'), `team: [${teamAddress}]\n`);
  await clone.git('add', '-A');
  await clone.git('commit', '-s', '-m', `Describe ${id}`);
  await clone.git('push');
  say(`Pushed manifests/releases/${id}.yml`);
  return id;
}

/** What a person does in the browser. A file whose name GitHub would make ambiguous goes by its asset id. */
export async function dropAndPublish(
  { repository, clone }: NewLabel,
  folder: string,
  id: string,
): Promise<void> {
  const slots = loadCatalog(folderSource(clone.path)).manifests.flatMap(slotsOf);
  const matcher = createMatcher(slots);
  const nameFor = ({ file = '', asset, format }: Slot): string => {
    const name = file.slice(file.lastIndexOf('/') + 1);
    return matcher.dropped(nameOnGitHub(name)).length === 1 ? name : `${asset.id}.${format ?? 'bin'}`;
  };
  const onDisk = new Map(
    (await listFolder(folder, { skip: (name) => name === '.git' })).map(({ name, path }) => [
      name.normalize(),
      path,
    ]),
  );
  const release = repository.releases.create(`${id}-v1`, { draft: true });
  for (const slot of slots) {
    await repository.releases.dropFile(release, nameFor(slot), onDisk.get(slot.file ?? '') ?? '');
  }
  repository.publish(release);
}

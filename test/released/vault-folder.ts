// A repository of the sandbox as a folder: its git history, its releases with their files and ids, and its issues.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
export const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

export function saveVault(repository, folder) {
  mkdirSync(join(folder, 'release-files'), { recursive: true });
  writeFileSync(join(folder, 'history.fast-export'), repository.git.bytes(['fast-export', '--all']));
  const releases = repository.releases.all.toReversed().map(({ id, tag, name, body, draft, assets }) => {
    const files = assets.map(({ id, name, label, size, digest, contentType, path }) => {
      writeFileSync(join(folder, 'release-files', String(id)), readFileSync(path));
      return { id, name, label, size, digest, contentType };
    });
    return { id, tag, name, body, draft, files };
  });
  const { fullName, id, owner, issues } = repository;
  writeJson(join(folder, 'github.json'), { fullName, id, ownerId: owner.id, releases, issues });
}

/** Puts a file on a release under the id in `fields`, since manifests find their files by id. */
export function placeFile(releases, release, fields, bytes) {
  const file = releases.drop(release, fields.name, bytes);
  releases.assets.delete(file.id);
  releases.assets.set(fields.id, Object.assign(file, fields));
}

export function loadVault(sandbox, folder) {
  const { fullName, id, ownerId, releases, issues } = readJson(folder, 'github.json');
  // GitHub's ids rise with time, and upload relies on it.
  const highestId = Math.max(...releases.flatMap((one) => [one, ...one.files]).map((one) => one.id));
  while (sandbox.nextId() < highestId);

  const repository = sandbox.createRepository(fullName, undefined);
  repository.id = id;
  repository.owner.id = ownerId;
  repository.git.bytes(['fast-import', '--quiet'], readFileSync(join(folder, 'history.fast-export')));
  for (const { files, ...fields } of releases) {
    const release = repository.releases.create(fields.tag, fields);
    for (const file of files) {
      const bytes = readFileSync(join(folder, 'release-files', String(file.id)));
      placeFile(repository.releases, release, file, bytes);
    }
  }
  for (const issue of issues) repository.openIssue(issue);
  return repository;
}

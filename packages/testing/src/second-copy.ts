// A vault with an export, and the new repository that takes its place when it is lost.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './bagit.ts';
import { Label } from './label.ts';
import { operationsOn } from './operations.ts';

/** `bag` is not made until `exportBag` is called. `copyOf` gives the path of the first file whose name has `part`. */
export async function vaultWithBag(albums = { album: ['a', 'b'] }, { disk, settings } = {}) {
  const label = (await Label.start({}, settings)).stock(albums);
  const operations = await operationsOn(label);
  const bag = disk ?? join(label.sandbox.scratch(), 'bag');
  return {
    label,
    bag,
    ...operations,
    exportBag: (request) => operations.exportTo(bag, request),
    copyOf: (part) =>
      join(
        bag,
        filesIn(bag).find((name) => name.startsWith('data/') && name.includes(part)),
      ),
  };
}

/** On a GitHub of its own, whose ids start again. With no `files` it has no commit. */
export async function newRepository(files = undefined, settings = {}) {
  const { sandbox } = await Label.start();
  rmSync(sandbox.repositories.pop().git.path, { recursive: true });
  const label = new Label(sandbox, sandbox.createRepository('midnight/records', files, settings));
  return { label, ...(await operationsOn(label)) };
}

export const forcePush = (label, commit, branch = 'main') =>
  label.repository.git.run(['update-ref', `refs/heads/${branch}`, commit]);

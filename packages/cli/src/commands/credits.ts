import { join } from 'node:path';
import {
  creditsOf,
  creditsPath,
  folderSource,
  loadCatalog,
  replaceFile,
  throwIfErrors,
  withCredits,
} from '@label-vault/manifest';
import { counted } from '@label-vault/vault';
import { defineCommand, perform } from '../command.ts';
import { vaultRoot } from '../repository.ts';

export const creditsCommand = defineCommand(
  'credits',
  `Refresh the marked part of ${creditsPath}`,
  '',
).action((options: { json?: boolean }) =>
  perform(options, async () => {
    const root = vaultRoot();
    const source = folderSource(root);
    const { manifests, problems } = loadCatalog(source);
    throwIfErrors(problems);
    const credits = creditsOf(manifests);
    const present = source.has(creditsPath) ? source.read(creditsPath) : undefined;
    const page = withCredits(present, credits);
    const changed = !present || Buffer.compare(present, page) !== 0;
    if (changed) await replaceFile(join(root, creditsPath), page);
    return {
      ok: true,
      json: { changed, credits },
      lines: [
        `${creditsPath} ${changed ? 'now credits' : 'already credits'} ${counted(credits.length, 'name')}.`,
      ],
    };
  }),
);

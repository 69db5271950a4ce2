// The vault's operations on a clone of a label's repository, each with its safe defaults.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { adaptersFor } from '@label-vault/testing/in-process';
import { writeFiles } from '@label-vault/testing/label';
import { exportVault, prune, restore, upload } from '../../src/index.ts';

export async function operationsOn(label) {
  const adapters = await adaptersFor(label);
  const { root } = adapters.git;
  const safely = { commitMode: 'auto', allowPublic: false, dryRun: false };
  const uploadFolder = (folder, request = {}) =>
    upload(adapters, {
      ...safely,
      paths: [folder],
      cwd: root,
      manifest: 'album',
      keepPrevious: true,
      addMissing: false,
      ...request,
    });
  return {
    git: (...args) => adapters.git.text(args),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write: (files) => writeFiles(root, files),
    uploadFolder,
    upload: (files, request = {}) => uploadFolder(label.folder(files), request),
    prune: (request = {}) =>
      prune(adapters, { commitMode: 'auto', previous: true, confirm: async () => true, ...request }),
    restore: (folder, request = {}) => restore(adapters, { ...safely, folder, ...request }),
    exportTo: (folder) => exportVault(adapters, { folder }),
  };
}

// The vault's operations on a clone of a label's repository, each with its safe defaults.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  audit,
  auditDefaults,
  backUp,
  backupDefaults,
  exportVault,
  usableFfmpeg,
  prepareAndSync,
  prepareDefaults,
  prune,
  rebuildAndSync,
  restore,
  retire,
  upload,
} from '@label-vault/vault';
import { labelManager } from '@label-vault/sandbox';
import { adaptersFor } from './in-process.ts';
import { writeFiles } from './label.ts';

export async function operationsOn(label, clock = undefined) {
  const adapters = await adaptersFor(label, clock);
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
    adapters,
    /** The log so far, as one text. */
    said: () => adapters.said.join('\n'),
    git: (...args) => adapters.git.text(args),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write: (files) => writeFiles(root, files),
    uploadFolder,
    upload: (files, request = {}) => uploadFolder(label.folder(files), request),
    /** What running Upload with a tag does: it takes the files that were dropped on the release. */
    adopt: (request = {}) => uploadFolder('', { paths: [], ...request }),
    /** With the system's ffmpeg, unless `request.ffmpeg` is undefined. It syncs if given a `platform`. */
    prepare: async (request = {}) =>
      prepareAndSync(adapters, {
        ...safely,
        maxMinutes: prepareDefaults.maxMinutes,
        ffmpeg: await usableFfmpeg(adapters.log),
        ...request,
      }),
    audit: (request = {}) =>
      audit(adapters, { ...auditDefaults, mergeReports: [], cwd: root, author: labelManager, ...request }),
    retire: (target, request = {}) =>
      retire(adapters, {
        commitMode: 'auto',
        ledgerBranch: 'audit-log',
        target,
        confirm: async () => true,
        ...request,
      }),
    prune: (request = {}) =>
      prune(adapters, { commitMode: 'auto', previous: true, confirm: async () => true, ...request }),
    restore: (folder, request = {}) => restore(adapters, { ...safely, folder, ...request }),
    /** `bucket` is one of `newBucket`. `request.offSite` adds to its settings. */
    backUp: (bucket, { offSite, ...request } = {}) =>
      backUp(adapters, {
        ...backupDefaults,
        unattended: true,
        offSite: { ...bucket.settings, ...offSite },
        ...request,
      }),
    restoreFrom: (bucket, { offSite, ...request } = {}) =>
      restore(adapters, { ...safely, offSite: { ...bucket.settings, ...offSite }, ...request }),
    rebuild: (bucket, { offSite, ...request } = {}) =>
      rebuildAndSync(adapters, {
        commitMode: 'auto',
        maxMinutes: 60,
        offSite: { ...bucket.settings, ...offSite },
        ...request,
      }),
    exportTo: (folder, request = {}) => exportVault(adapters, { folder, ...request }),
  };
}

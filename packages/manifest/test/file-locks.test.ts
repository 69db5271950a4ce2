import { FileLockedError, removeWithRetry, renameWithRetry } from '@label-vault/manifest';

/** A system that refuses the first `refusals` calls with `code`. */
function refusing(platform, code, refusals) {
  const seen = { calls: [], waitedMs: 0 };
  const step = async (...paths) => {
    seen.calls.push(paths);
    if (seen.calls.length <= refusals) throw Object.assign(new Error(code), { code, syscall: 'rename' });
  };
  const sleep = async (ms) => {
    seen.waitedMs += ms;
  };
  return { seen, system: { platform, rename: step, remove: step, sleep } };
}

test.each(['EPERM', 'EACCES', 'EBUSY'])('on Windows, a rename and a removal outlast %s', async (code) => {
  const renaming = refusing('win32', code, 3);
  await renameWithRetry('new.tmp', 'album.yml', renaming.system);
  expect(renaming.seen.calls).toEqual(Array(4).fill(['new.tmp', 'album.yml']));

  const removing = refusing('win32', code, 3);
  await removeWithRetry('new.tmp', removing.system);
  expect(removing.seen.calls).toEqual(Array(4).fill(['new.tmp']));
});

test('a lock that stays is given up after a minute, with the file and the remedy', async () => {
  const { seen, system } = refusing('win32', 'EPERM', 1000);
  const error = await renameWithRetry('new.tmp', 'album.yml', system).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FileLockedError);
  expect(error).toMatchObject({ code: 'EPERM', message: expect.stringMatching(/album\.yml\. Close any/) });
  expect(Math.floor(seen.waitedMs / 1000)).toBe(60);
});

test.each([
  ['linux', 'EACCES'],
  ['win32', 'ENOENT'],
])('on %s, %s is no lock and is not retried', async (platform, code) => {
  const { seen, system } = refusing(platform, code, 1);
  await expect(renameWithRetry('new.tmp', 'album.yml', system)).rejects.toThrow(code);
  expect(seen.calls).toHaveLength(1);
});

import { adaptersFor } from '@label-vault/testing/in-process';
import { expectSound, Label, masters } from '@label-vault/testing/label';
import { upload } from '../src/index.ts';

/** Uploads in this process, on a clock whose waits move the sandbox's clock instead of passing. */
async function uploadMany(count, limits = {}) {
  const ids = Array.from({ length: count }, (_, index) => `t${index}`);
  const label = await Label.withAlbum(ids);
  const { sandbox } = label;
  Object.assign(sandbox.limits, limits);
  const sleep = async (milliseconds) => {
    const until = sandbox.now() + milliseconds;
    await new Promise((done) => setTimeout(done, 5));
    sandbox.advance(Math.max(0, until - sandbox.now()));
  };
  const adapters = await adaptersFor(label, { now: sandbox.now, sleep });
  const result = await upload(adapters, {
    manifest: 'album',
    paths: [label.folder(masters(ids))],
    cwd: adapters.git.root,
    commitMode: 'auto',
    keepPrevious: true,
  });
  expect(result).toMatchObject({ ok: true, changed: true });
  expect(label.files).toHaveLength(count);
  expectSound(label);
  return {
    said: adapters.said.join('\n'),
    refusals: sandbox.apiRequests().filter(({ status }) => status === 403),
  };
}

test("a back catalogue is paced under GitHub's limits for a minute and an hour, and says that it is waiting", async () => {
  const { said, refusals } = await uploadMany(520);
  expect(refusals).toEqual([]);
  expect(said).toMatch(/Waiting \d+ seconds to stay within/);
  expect(said).toMatch(/Waiting \d+ minutes to stay within/);
});

test('a secondary rate limit after 200 files is waited out', async () => {
  const { said, refusals } = await uploadMany(210, { writesPerHour: 201 });
  expect(refusals).not.toEqual([]);
  expect(said).toMatch(/rate limit has been reached. Waiting 60 seconds/);
});

import { Git, connect, upload } from '../src/index.ts';
import { plainGit } from '../../sandbox/src/state/bare-git.ts';
import { expectSound, Label, masters } from '../../../test/label.ts';

Object.assign(process.env, plainGit);

/** Uploads in this process, on a clock whose waits move the sandbox's clock instead of passing. */
async function uploadMany(count, limits = {}) {
  const ids = Array.from({ length: count }, (_, index) => `t${index}`);
  const label = await Label.withAlbum(ids);
  const { sandbox } = label;
  Object.assign(sandbox.limits, limits);
  const clone = await label.clone();
  const said = [];
  const say = (message) => said.push(message);
  const sleep = async (milliseconds) => {
    const until = sandbox.now() + milliseconds;
    await new Promise((done) => setTimeout(done, 5));
    sandbox.advance(Math.max(0, until - sandbox.now()));
  };
  const adapters = connect({
    address: {
      apiUrl: sandbox.urls.api,
      serverUrl: sandbox.urls.web,
      owner: 'midnight',
      repo: 'records',
      token: clone.env.GH_TOKEN,
    },
    git: new Git(clone.path),
    log: { info: say, notice: say, warning: say, mask: say },
    clock: { now: sandbox.now, sleep },
  });
  const result = await upload(adapters, {
    manifest: 'album',
    paths: [label.folder(masters(ids))],
    cwd: clone.path,
    commitMode: 'auto',
    keepPrevious: true,
  });
  expect(result).toMatchObject({ ok: true, changed: true });
  expect(label.files).toHaveLength(count);
  expectSound(label);
  return { said: said.join('\n'), refusals: sandbox.apiRequests().filter(({ status }) => status === 403) };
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

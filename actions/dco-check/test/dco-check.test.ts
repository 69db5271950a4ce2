import { labelManager, mustRun } from '@label-vault/sandbox';
import { expectFail, expectPass, Label, masters } from '@label-vault/testing/label';

const artist = { name: "Zoë O'Neil $(touch hacked)", email: 'zoe@artist.example' };
const signed = ({ name, email }) => `Edit\n\nSigned-off-by: ${name} <${email}>`;
const remediation = { '.github/dco.yml': 'allowRemediationCommits:\n  individual: true\n' };

async function start(files = {}) {
  const label = await Label.start(files);
  const { repository } = label;
  return {
    label,
    repository,
    commit: (fields = {}) =>
      repository.commit({
        branch: 'work',
        author: artist,
        message: signed(fields.author ?? artist),
        ...fields,
      }),
    pull: () => repository.openPullRequest({ head: 'work', base: 'main', fork: true }),
    async check(
      event = repository.events.at(-1),
      permissions = { contents: 'read', 'pull-requests': 'read' },
    ) {
      const result = await label.action('dco-check', {}, permissions, { event, checkout: false });
      return {
        ...result,
        failed: JSON.parse(result.outputs.failed ?? 'null'),
        checked: Number(result.outputs.checked),
      };
    },
  };
}

test('a pull request cannot loosen the rules, and the summary shows the difference', async () => {
  const { label, commit, pull, check } = await start();
  label.sandbox.accounts.set(artist.email, { login: 'zoe', id: 7, type: 'User' });
  commit({ files: { '.github/dco.yml': 'allowRemediationCommits: { individual: true }' } });
  const spaced = commit({ message: `::error::@octocat\n\nSigned-off-by:  ${artist.name} <${artist.email}>` });
  const handle = commit({ message: signed({ ...artist, name: 'zoe' }) });
  commit({
    message: `I, ${artist.name} <${artist.email}>, hereby add my Signed-off-by to this commit: ${spaced}\n${signed(artist)}`,
  });

  const { failed, checked, summary } = expectFail(await check(pull()), /Not signed off: 2 of 4/);
  expect({ failed, checked }).toEqual({ failed: [spaced, handle], checked: 4 });
  expect(summary).toMatch(
    /stray or missing space[^]*expected: Signed-off-by:·Zoë.*\nfound: {4}Signed-off-by:··Zoë[^]*a handle in place/,
  );
  expect(summary).toContain(`git rebase --signoff ${spaced}~1`);
  expect(summary).toMatch(/tries to add its sign-off, and does not count/);
  expect(summary).not.toContain('@octocat');
});

test('on a branch with a merge the repair rewrites nothing, and pasting it passes', async () => {
  const { label, repository, commit, pull, check } = await start(remediation);
  const unsigned = commit({ message: 'No account, no sign-off' });
  repository.commit({ message: "Someone else's, unsigned, on main" });
  commit({ merge: 'main', message: 'Merge' });
  const { failed, summary } = expectFail(await check(pull()), /1 of 2/);
  expect(failed).toEqual([unsigned]);
  expect(summary).not.toMatch(/rebase|force/);
  expect(summary).toContain('Extended description');

  const clone = await label.clone();
  await clone.git('checkout', 'work');
  const env = { GIT_AUTHOR_NAME: artist.name, GIT_AUTHOR_EMAIL: artist.email };
  await mustRun('sh', ['-ec', /```sh\n([^]*?)```/.exec(summary)[1]], { cwd: clone.path, env });
  expect(await clone.git('status', '--porcelain')).toBe('');
  expectPass(await check(pull()));
});

test('all of more than 250 commits are read, or the check says that it could not', async () => {
  const { label, commit, pull, check } = await start();
  const shas = Array.from({ length: 260 }, (_, index) =>
    commit(index % 259 === 0 ? { message: 'Unsigned' } : {}),
  );
  const event = pull();
  expect(await check(event)).toMatchObject({ checked: 260, failed: [shas[0], shas[259]] });
  label.sandbox.faults.add({
    path: /compare/,
    reply: { status: 200, json: { total_commits: 260, commits: [] } },
  });
  expectFail(await check(event), /Could not read all the commits/);
});

test("in a merge queue the pull request's own commits are judged", async () => {
  const { repository, commit, pull, check } = await start();
  commit();
  pull();
  const ref = `refs/heads/gh-readonly-queue/main/pr-1-${repository.git.tipOf('main')}`;
  const sha = repository.commit({
    branch: ref.slice('refs/heads/'.length),
    message: 'Squashed',
    author: labelManager,
  });
  expect(
    expectPass(
      await check({
        name: 'merge_group',
        ref,
        sha,
        payload: { merge_group: { head_ref: ref, head_sha: sha } },
      }),
    ).checked,
  ).toBe(1);
});

test("pushes: a repository's first, a new branch, an ordinary one, and forced ones", async () => {
  const { label, repository, commit, check } = await start();
  const fresh = new Label(label.sandbox, label.sandbox.createRepository('midnight/fresh'));
  fresh.repository.commit({ message: 'Initial commit' });
  expectPass(
    await fresh.action(
      'dco-check',
      {},
      { contents: 'read' },
      { event: fresh.repository.events[0], checkout: false },
    ),
  );

  const unsigned = commit({ message: 'Unsigned' });
  expect(await check()).toMatchObject({ checked: 1, failed: [unsigned] });
  const old = commit();
  expect(await check()).toMatchObject({ checked: 1, failed: [] });

  const onMain = repository.commit({ message: 'Unsigned, on main' });
  const landed = await check();
  expect(landed.failed).toEqual([onMain]);
  expect(landed.summary).not.toContain('rebase');

  const rebased = commit({ branch: 'rebased', message: 'Unsigned' });
  for (const before of [old, 'f'.repeat(40)]) {
    repository.pushed('refs/heads/work', before, rebased);
    expect(await check()).toMatchObject({ checked: 1, failed: [rebased] });
  }
});

test("a member's verified commit is exempt where the rules say so", async () => {
  const { label, repository, commit, pull, check } = await start({
    '.github/dco.yml': '\ufeffrequire:\r\n  members: false\r\n',
  });
  label.sandbox.accounts.set(artist.email, { login: 'zoe', id: 7, type: 'User' });
  repository.verifiedCommits.add(commit({ message: 'Unsigned' }));
  const event = pull();
  expectFail(await check(event), /1 of 1/);
  repository.members.add('zoe');
  expectPass(await check(event, { contents: 'read' }));
});

test('the commits that upload and restore make pass, with no exemption for a bot', async () => {
  const { label, repository, check } = await start();
  label.sandbox.accounts.clear();
  const before = label.tip;
  expectPass(await label.upload(masters(['a']), { 'add-missing': 'true' }));
  label.releases.removeAsset(label.fileOf('a'));
  expectPass(await (await label.clone()).cli(['restore', label.folder(masters(['a']))]));
  repository.pushed('refs/heads/main', before, label.tip);
  expect(expectPass(await check()).checked).toBe(2);
});

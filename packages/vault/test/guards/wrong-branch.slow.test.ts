import { join } from 'node:path';
import { Git, upload as uploadWith } from '@label-vault/vault';
import { Label, masters } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';

async function start() {
  const label = await Label.withAlbum(['a']);
  const operations = await operationsOn(label);
  const { adapters, git, write } = operations;
  const commit = async (text, path = 'notes.txt') => {
    write({ [path]: text });
    await git('add', path);
    await git('commit', '-m', text);
  };
  /** Runs git commands that may stop on a conflict. */
  const run = async (...commands) => {
    for (const command of commands) await adapters.git.attempt(command.split(' '));
  };
  /** Returns the refusal, having checked that nothing was written. */
  const refusal = async (operation = () => operations.upload(masters(['a']))) => {
    const { mark } = label;
    const error = await operation().then(
      () => new Error('It was not refused.'),
      (thrown) => thrown,
    );
    expect(label.writesSince(mark)).toEqual([]);
    return error.message;
  };
  /** Runs the commands of a message's first remedy, and uploads. */
  const follow = async (message) => {
    const remedy = message.split('. ').find((sentence) => sentence.includes('`git'));
    for (const [, command] of remedy.matchAll(/`git (.+?)`/g)) await git(...command.split(' '));
    await operations.upload(masters(['a']));
  };
  return { label, ...operations, commit, run, refusal, follow };
}

describe('a clone in the middle of', () => {
  async function withClashingBranches() {
    const started = await start();
    const { git, commit } = started;
    await commit('base');
    await git('switch', '-c', 'side');
    await commit('side');
    await commit('more', 'more.txt');
    await git('switch', 'main');
    await commit('main');
    return started;
  }

  test.each([
    ['a rebase', ['switch side', 'rebase --merge main'], 'rebase --abort'],
    ['a rebase', ['switch side', 'rebase --apply main'], 'rebase --abort'],
    ['`git am`', ['format-patch -1 side~1', 'am 0001-side.patch'], 'am --abort'],
    ['a merge', ['merge side'], 'merge --abort'],
    ['a cherry-pick', ['cherry-pick side~1'], 'cherry-pick --abort'],
    ['a revert', ['revert --no-commit HEAD'], 'revert --abort'],
    ['a series', ['cherry-pick side~1 side', 'commit -am mended'], 'status'],
    ['a bisect', ['bisect start HEAD HEAD~2'], 'bisect reset'],
  ])('%s is refused before any write: %j', async (doing, commands, remedy) => {
    const { run, refusal } = await withClashingBranches();
    await run(...commands);
    const message = await refusal();
    expect(message).toContain(`in the middle of ${doing}`);
    expect(message).toContain(`\`git ${remedy}\``);
  });

  test('a merge is refused by restore, prune and retire too, and not with commit-mode none', async () => {
    const { label, run, refusal, restore, prune, retire, upload, read } = await withClashingBranches();
    await run('merge side');
    for (const operation of [() => restore(label.folder({})), prune, () => retire('album')]) {
      expect(await refusal(operation)).toMatch(/middle of a merge/);
    }
    await upload(masters(['a']), { commitMode: 'none' });
    expect(read('manifests/releases/album.yml')).toContain('github_asset_id');
  });

  test('a rebase in a linked worktree is refused there, and only there', async () => {
    const { label, adapters, git, refusal, upload } = await withClashingBranches();
    const linked = new Git(join(label.sandbox.scratch(), 'linked'));
    await git('worktree', 'add', linked.root, 'side');
    await linked.attempt(['rebase', 'main']);
    const request = { commitMode: 'auto', manifest: 'album', paths: [], cwd: linked.root };
    expect(await refusal(() => uploadWith({ ...adapters, git: linked }, request))).toMatch(
      /middle of a rebase/,
    );
    await upload(masters(['a']));
    expect(label.assets().a.stored).toBeDefined();
  });
});

describe('a renamed or deleted branch', () => {
  const deleteOnGitHub = (label, branch) =>
    label.repository.git.run(['update-ref', '-d', `refs/heads/${branch}`]);
  /** As `git init -b master` leaves it, or a reflog that has expired. */
  const asMaster = ['branch -m master', 'reflog expire --expire=all --all', 'branch --unset-upstream'];

  test.each([
    ['master, now main on GitHub', 'push -u origin master', [], /no longer has the branch master/],
    [
      'the same after a pruning fetch',
      'push -u origin master',
      ['fetch --prune'],
      /no longer has the branch master/,
    ],
    ['the same with no upstream', 'push origin master', ['fetch --prune'], /main branch is called master/],
  ])('is refused once GitHub has renamed it: %s', async (_, push, later, cause) => {
    const { label, run, refusal, follow } = await start();
    await run(...asMaster, push);
    deleteOnGitHub(label, 'master');
    await run(...later);
    const message = await refusal();
    expect(message).toMatch(cause);
    await follow(message);
    expect(label.assets().a.stored).toBeDefined();
  });

  test('a branch that an upload made, and that was deleted after its merge', async () => {
    const { label, run, refusal, follow, upload } = await start();
    await run('switch -c side');
    await upload(masters(['a'], 2));
    deleteOnGitHub(label, 'side');
    const message = await refusal();
    expect(message).toMatch(/no longer has the branch side/);
    await follow(message);
    expect(label.assets().a.stored).toBeDefined();
  });

  test.each([
    ['main, renamed in the clone', [], /main was renamed to trunk/],
    ['the same once it has been pushed', ['push origin trunk'], /main was renamed to trunk/],
    ['the same with main made again', ['branch --track main origin/main'], /main was renamed to trunk/],
    ['the same with no reflog', ['reflog expire --expire=all --all'], /main branch is called trunk/],
  ])('is refused with a remedy that works: %s', async (_, later, cause) => {
    const { label, run, refusal, follow } = await start();
    await run('branch -m trunk', ...later);
    const message = await refusal();
    expect(message).toMatch(cause);
    await follow(message);
    expect(label.assets().a.stored).toBeDefined();
  });
});

test.each([
  ['from main', ['switch -c side']],
  ["from GitHub's main, with none here", ['switch -c side origin/main', 'branch -D main']],
  ['that was renamed before its first push', ['switch -c sid', 'branch -m side']],
  ['that was main, once it is pushed as advised', ['branch -m side', 'push -u origin side']],
])('an upload lands on a new branch %s', async (_, commands) => {
  const { label, run, upload } = await start();
  await run(...commands);
  await upload(masters(['a']));
  expect(label.assets('side').a.stored).toBeDefined();
  expect(label.assets().a.stored).toBeUndefined();
});

test.each([
  [undefined, 'main'],
  ['side', 'side'],
])('a detached checkout with the fallback %s lands on %s', async (fallbackBranch, branch) => {
  const { label, run, upload } = await start();
  await run('switch --detach', 'branch -D main');
  await upload(masters(['a']), { fallbackBranch });
  expect(label.assets(branch).a.stored).toBeDefined();
});

import { expectFail, expectPass, Label } from '@label-vault/testing/label';

test('retire lists first, commits with --yes, and prune then deletes', async () => {
  const label = (await Label.start()).stock({ album: ['a', 'b'] });
  const clone = await label.clone();
  expectFail(
    await clone.cli(['retire', 'album/a']),
    /the current file of “a”[^]*Nothing was retired.*add --yes/,
  );
  expect(expectPass(await clone.cli(['retire', 'album/a', '--yes', '--dry-run'])).stdout).toMatch(
    /Dry run: 1 file/,
  );
  expect(label.writesSince()).toEqual([]);

  expect(
    JSON.parse(expectPass(await clone.cli(['retire', 'album/a', '--yes', '--json'])).stdout),
  ).toMatchObject({
    ok: true,
    commit: label.tip,
    files: [{ manifest: 'album', asset: 'a', use: 'current' }],
  });
  expect(expectPass(await clone.cli(['prune', '--yes'])).stdout).toMatch(/retired from album\/a. Deleted./);
  expect(label.files).toEqual([label.fileOf('b')]);
});

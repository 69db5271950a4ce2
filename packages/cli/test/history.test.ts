import { albumPath, expectFail, expectPass, Label, masters } from '@label-vault/testing/label';

const by = (name) => ({ author: { name, email: `${name}@label.example` } });

test('tells who changed the file, access and rights, across a rename, a slip, a merge and a default', async () => {
  const label = (await Label.start()).stock({ album: ['a', 'b'] });
  const renamed = 'manifests/releases/01 renamed.yaml';
  expectPass(await label.upload(masters(['a'], 2)));
  label.repository.commit({ files: { [albumPath]: null, [renamed]: label.text() }, ...by('Renamer') });
  label.edit((text) => text.replace('title: b\n', 'title: Other track\n'), renamed, by('Elsewhere'));
  label.edit((text) => text.replace('title: a\n', 'title: a\n    visibility: pubic\n'), renamed, by('Slip'));
  label.edit((text) => text.replace('pubic', 'public'), renamed, by('Publisher'));
  label.edit(
    (text) => text.replace('holder: Midnight Records', 'holder: New Owner'),
    'manifests/catalog.yml',
    { branch: 'deal', ...by('Lawyer') },
  );
  label.repository.openPullRequest({ head: 'deal', base: 'main' });
  label.repository.mergePullRequest(label.repository.issues[0]);

  const clone = await label.clone();
  const entries = JSON.parse(expectPass(await clone.cli(['history', 'album/a', '--json'])).stdout);
  expect(entries.map(({ author, changes }) => `${author}: ${changes.map(({ kind }) => kind)}`)).toEqual([
    'Lawyer: rights_holder',
    'Publisher: visibility',
    'Slip: details',
    'label-manager, by way of github-actions[bot]: master',
    'Label Manager: added',
  ]);
  expect(expectPass(await clone.cli(['history', 'album'])).stdout).toMatch(
    /\d{4}-\d\d-\d\d \d\d:\d\d {2}Elsewhere {2}\w{7}\n {2}b changes title from "b" to "Other track"/,
  );
  expectFail(await clone.cli(['history', 'album/none']), /No commit has anything called/, 2);
});

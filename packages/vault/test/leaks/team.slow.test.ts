// The catalogue's team, from the file to what a member hears.
import { operationsOn } from '@label-vault/testing/operations';
import { addedFields } from '@label-vault/protocol';
import { checkSync, syncSections, takeDownAndSync } from '../../src/index.ts';
import { catalogPath, pathOf, syncedLabel } from './synced-label.ts';

async function start() {
  const synced = await syncedLabel({ album: ['a'] });
  const { label, commit, sync } = synced;
  const catalog = await synced.adapters.git.text(['show', `${label.tip}:${catalogPath}`]);
  label.edit((text) => text.replace('public', 'label_only'));
  await sync();
  return { ...synced, setTeam: (typed) => commit({ [catalogPath]: `${catalog}\nteam: ${typed}\n` }) };
}

test('an added address is shown first, in a check too, and then hears what is closed', async () => {
  const { label, adapters, setTeam, sync, memberHears } = await start();
  const base = label.tip;
  expect(await memberHears('ana@example.com', 'album/a')).toBe(404);
  setTeam('Ana <Ana@Example.com>');
  const plan = await sync();
  await adapters.git.text(['pull', '--ff-only']);
  for (const one of [plan, await checkSync(adapters, async () => base)]) {
    expect(one).toMatchObject({ changes: [], team: { added: ['ana@example.com'], removed: [] } });
    expect(syncSections(one)[0]).toEqual({
      title: 'Widens access',
      items: [expect.stringMatching(/^ana@example.com joins the team/)],
    });
  }
  expect(await memberHears('ana@example.com', 'album/a')).toBe(200);
  expect(await sync()).toMatchObject({ applied: false, team: undefined });
  setTeam('[]');
  expect((await sync()).team.removed).toEqual(['ana@example.com']);
  expect(await memberHears('ana@example.com', 'album/a')).toBe(404);
});

test('a refused sync removes an address, adds none and names none', async () => {
  const { setTeam, sync, refusal, commit, memberHears } = await start();
  const hearing = () =>
    Promise.all(['ana', 'ben', 'eve'].map((name) => memberHears(`${name}@example.com`, 'album/a')));
  setTeam('[ana@example.com, ben@example.com]');
  await sync();
  setTeam('[ana@example.com, eve@example.com]');
  commit({ [pathOf('broken')]: 'titel: x' });
  const error = await refusal();
  expect(await hearing()).toEqual([200, 404, 404]);
  expect(error.restrictions).toMatchObject({ applied: true, left_team: 1 });
  expect(JSON.stringify([error, error.message])).not.toContain('@example.com');
});

test('a mistake in the team stops a sync, and no upload, audit, export or take-down', async () => {
  const { label, adapters, platform, token, setTeam, sync, refusal, strangerSees } = await start();
  label.edit((text) => text.replace('label_only', 'public'));
  await sync();
  setTeam('\n  - @octocat');
  await refusal();
  const address = { url: platform.url, credential: async () => token };
  await takeDownAndSync(adapters, { target: 'album', commitMode: 'auto', dryRun: false, platform: address });
  expect(await strangerSees()).toEqual([]);
  const { upload, audit, exportTo } = await operationsOn(label);
  expect(await upload({ 'notes.txt': 'notes' }, { addMissing: true })).toMatchObject({ changed: true });
  expect(await audit()).toMatchObject({ ok: true });
  expect(await exportTo(label.folder({}))).toMatchObject({ ok: true });
});

test('a platform that lacks the team is synced without it, and the plan claims no new member', async () => {
  const { platform, setTeam, sync } = await start();
  platform.restartWith({ addedFields: addedFields.filter(({ name }) => name !== 'catalog.team') });
  setTeam('ana@example.com');
  expect(await sync()).toMatchObject({
    team: undefined,
    warnings: [{ cause: expect.stringContaining('does not know the field `team`') }],
  });
});

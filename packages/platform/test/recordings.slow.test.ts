import fc from 'fast-check';
import { onEachEngine } from '@label-vault/testing/platform';
import { seed } from '@label-vault/testing/seed';
import { contentOf, manifestRecord, serve } from './served.ts';

onEachEngine((engine) => {
  /** A holder and a link have "Dawn", as album/a. `become` syncs the whole catalogue. */
  async function start() {
    const served = await serve(engine);
    const { label, asset, sync, fan } = served;
    const blocks = {};
    const entry = (key, master, fields = {}) => {
      const [id, manifest = 'album'] = key.split('/').reverse();
      const stored = (blocks[master] ??= label.store('v1', 'x', Buffer.from(master)));
      return asset(id, { manifest, title: master, visibility: 'bumped_only', stored, ...fields });
    };
    let live = [];
    async function become(...assets) {
      const gone = live.filter(
        (old) => !assets.some(({ manifest, id }) => manifest === old.manifest && id === old.id),
      );
      const manifests = [...new Set(assets.map(({ manifest }) => manifest))].map((id) => manifestRecord(id));
      await sync(
        { manifests, assets, withdrawals: gone.map(({ manifest, id }) => ({ manifest, asset: id })) },
        { allow_mass_withdrawal: true },
      );
      live = assets;
    }
    async function hears(who) {
      const replies = await Promise.all(live.map(({ manifest, id }) => fan(who, contentOf(id, manifest))));
      return replies.filter(({ status }) => status === 200).map(({ bytes }) => String(bytes));
    }
    await become(entry('a', 'Dawn', { isrc: 'USS1Z9900001' }));
    await served.bump(served.team, 'holder');
    return { ...served, entry, become, hears, link: await served.makeLink() };
  }

  const isrc = { isrc: 'USS1Z9900001' };
  test.each([
    ['its id is renamed', [[['b', 'Dawn']]], ['Dawn'], ['Dawn']],
    ["its release's id is renamed", [[['lp/a', 'Dawn']]], ['Dawn'], []],
    ['it is renamed and remastered under its ISRC', [[['b', 'New', isrc]]], ['New'], ['New']],
    ['it is remastered', [[['a', 'New', { title: 'Dawn (2026 Remaster)' }]]], ['New'], ['New']],
    [
      'its old master becomes a bonus track',
      [
        [
          ['a', 'New', { title: 'Dawn' }],
          ['b', 'Dawn'],
        ],
      ],
      ['New'],
      ['New'],
    ],
    [
      'it is renamed and another song takes its id',
      [
        [
          ['a', 'Dusk'],
          ['b', 'Dawn'],
        ],
      ],
      ['Dawn'],
      ['Dawn'],
    ],
    ['another song takes its id at once', [[['a', 'Dusk']]], [], []],
    ['a song of the same title takes its withdrawn id', [[], [['a', 'Dusk', { title: 'Dawn' }]]], [], []],
    ['it is withdrawn and comes back', [[], [['a', 'Dawn']]], ['Dawn'], []],
    [
      'it comes back after another song took its id',
      [
        [['a', 'Dusk']],
        [
          ['a', 'Dusk'],
          ['c', 'Dawn'],
        ],
      ],
      ['Dawn'],
      [],
    ],
    [
      'it is put on a second release too',
      [
        [
          ['a', 'Dawn'],
          ['lp/a', 'Dawn'],
        ],
      ],
      ['Dawn'],
      ['Dawn'],
    ],
    ['it is renamed and closed', [[['b', 'Dawn', { visibility: 'label_only' }]]], [], []],
  ])('holders and links follow the recording when %s', async (_, syncs, holderHears, linkHears) => {
    const { entry, become, hears, link } = await start();
    for (const entries of syncs) await become(...entries.map((one) => entry(...one)));
    expect([await hears('holder'), await hears(link)]).toEqual([holderHears, linkHears]);
  });

  test('a code that is out does not pass to the song that takes its id', async () => {
    const { entry, become, makeCode, redeem, team } = await start();
    const { code } = (await makeCode(team)).json;
    await become(entry('a', 'Dusk'));
    expect((await redeem('fan', code)).status).toBe(404);
  });

  test('however songs move among ids, each holder hears their own song alone, and the counts stay true', async () => {
    const { platform, entry, become, hears, bump, team } = await start();
    await become(entry('a', 'Dawn'), entry('lp/a', 'Dusk'));
    await bump(team, 'second', 'lp');
    const songs = ['Dawn', 'Dusk', 'Noon'];
    const places = fc.shuffledSubarray(['a', 'b', 'lp/a', 'lp/b', 'none', 'gone'], {
      minLength: 3,
      maxLength: 3,
    });
    for (const keys of fc.sample(places, { seed, numRuns: 15 })) {
      const present = songs.filter((_, index) => !['none', 'gone'].includes(keys[index]));
      await become(...present.map((song) => entry(keys[songs.indexOf(song)], song)));
      expect([await hears('holder'), await hears('second')]).toEqual(
        ['Dawn', 'Dusk'].map((own) => present.filter((song) => song === own)),
      );
    }
    expect(
      await platform.rows(
        'select manifest, asset, holders from label_vault.holder_counts where holders <> 0 order by 1, 2',
      ),
    ).toEqual(
      await platform.rows(
        'select manifest, asset, count(*) as holders from label_vault.holders group by 1, 2 order by 1, 2',
      ),
    );
  });
});

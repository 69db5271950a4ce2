import { onEachEngine, register } from '@label-vault/testing/platform';
import { contentOf, preparedAs, serve } from './served.ts';

const day = 86_400_000;

onEachEngine((engine) => {
  async function start() {
    const served = await serve(engine);
    const { asset, fan, team } = served;
    const hidden = (id, fields) => asset(id, { visibility: 'label_only', ...fields });
    const status = async (who, id, manifest) => (await fan(who, contentOf(id, manifest))).status;
    const links = async () => (await fan(team, '/manifests/album/links')).json.links;
    return { ...served, hidden, status, links };
  }

  test('a link opens the tracks, videos and cover that its maker saw, and nothing else', async () => {
    const { platform, hidden, publish, makeLink, makeCode, fan, status } = await start();
    const first = [
      hidden('song'),
      hidden('film', { format: 'mp4' }),
      hidden('back', { format: 'jpg', kind: 'extra' }),
      hidden('front', { format: 'jpg', kind: 'cover' }),
      hidden('stem', { kind: 'extra' }),
      hidden('unseen'),
      hidden('song', { manifest: 'other' }),
    ];
    await publish(...first);
    const link = await makeLink({ assets: ['song', 'film', 'back', 'front', 'stem'] });
    expect(link.url).toBe(`${platform.url}/listen/?label=midnight-records&release=album#link=${link.token}`);
    const whole = await makeLink();
    await publish(...first, hidden('later'));

    const seen = async (who) =>
      (await fan(who, '/catalog')).json.manifests.flatMap(({ assets }) => assets.map(({ id }) => id));
    expect(await seen(link)).toEqual(['song', 'film', 'front']);
    expect(await seen(whole)).toEqual(['song', 'film', 'front', 'unseen']);
    expect([
      await status(link, 'song'),
      await status(link, 'stem'),
      await status(link, 'later'),
      await status(link, 'song', 'other'),
    ]).toEqual([200, 404, 404, 404]);
    expect((await makeCode(link)).status).toBe(403);
    expect(JSON.stringify(await platform.rows('select * from label_vault.links'))).not.toContain(link.token);

    await register(platform.database, 'rival', { fullName: 'rival/records', id: 9, owner: { id: 9 } });
    const elsewhere = await fetch(`${platform.url}/v1/labels/rival/catalog`, {
      headers: { authorization: `Bearer ${link.token}` },
    });
    expect(elsewhere.status).toBe(401);
  });

  test('a link ends after 30 days, at its own time, or when it is revoked', async () => {
    const { label, hidden, publish, makeLink, fan, team, status, links } = await start();
    await publish(hidden('a'));
    const all = [
      await makeLink(),
      await makeLink({ expires_at: new Date(Date.now() + 40 * day).toISOString() }),
      await makeLink(),
    ];
    const statuses = () => Promise.all(all.map((link) => status(link, 'a')));
    const revoke = async (id) => (await fan(team, `/links/${id}`, { method: 'DELETE' })).status;
    expect([await revoke(all[2].id), await revoke(all[2].id), await revoke('other')]).toEqual([
      204, 204, 404,
    ]);
    label.sandbox.advance(30 * day - 60_000);
    expect(await statuses()).toEqual([200, 200, 401]);
    label.sandbox.advance(120_000);
    expect(await statuses()).toEqual([401, 200, 401]);
    expect((await links()).map(({ state }) => state).sort()).toEqual(['expired', 'live', 'revoked']);
  });

  test('a take-down ends a link for good, however it is made, and publishing does not', async () => {
    const { hidden, publish, sync, makeLink, status, links, vault } = await start();
    const earlier = { taken_down: '2026-01-01T00:00:00.000Z' };
    const records = Object.fromEntries(
      ['closed', 'named', 'withdrawn', 'kept'].map((id) => [id, hidden(id, earlier)]),
    );
    records.kept.visibility = 'bumped_only';
    await publish(...Object.values(records));
    const link = await makeLink();
    await publish({ ...records.closed, visibility: 'public' }, { ...records.kept, taken_down: undefined });
    expect(await status(link, 'closed')).toBe(200);

    const later = { taken_down: '2026-02-01T00:00:00.000Z' };
    await publish(records.closed, { ...records.named, ...later });
    await sync({ withdrawals: [{ manifest: 'album', asset: 'withdrawn' }] });
    await publish(...Object.values(records));
    expect(await Promise.all(Object.keys(records).map((id) => status(link, id)))).toEqual([
      404, 404, 404, 200,
    ]);
    expect((await vault('GET', '/sync')).json.linked).toEqual(['album/kept']);

    await publish({ ...records.kept, ...later });
    expect([await status(link, 'kept'), (await links())[0].state]).toEqual([401, 'taken_down']);
    expect(await status(await makeLink(), 'kept')).toBe(200);
  });

  test.each([
    ['closing the release by hand', {}, 401],
    ['taking down its one open track', { taken_down: '2026-02-01T00:00:00.000Z' }, 200],
  ])("what %s does to a link's label_only track", async (_, fields, expected) => {
    const { asset, hidden, publish, makeLink, status } = await start();
    const single = asset('single');
    await publish(single, hidden('bonus'));
    const link = await makeLink();
    await publish({ ...single, visibility: 'label_only', ...fields });
    expect(await status(link, 'bonus')).toBe(expected);
  });

  test('playback holds for a link, and a replacement under it is shown to the team', async () => {
    const { label, hidden, publish, makeLink, fan, status, links } = await start();
    const record = hidden('a', { playback: 'copy', download: 'allowed' });
    await publish(record, hidden('b'));
    const [link, toSave] = [await makeLink(), await makeLink({ download: true })];
    expect([await status(link, 'a'), await status(toSave, 'a')]).toEqual([503, 200]);
    const stored = label.store('v1', 'a', Buffer.from('remaster'));
    await publish({ ...record, stored, prepared: { master: preparedAs(label, 'new copy') } });
    expect(String((await fan(link, contentOf('a'))).bytes)).toBe('new copy');
    expect((await links()).map(({ replaced }) => replaced)).toEqual([['a'], ['a']]);
  });

  test('plays are counted by track and by link, once each, with nothing about the listener', async () => {
    const { label, platform, asset, publish, makeLink, fan, team, links } = await start();
    const preview = { stored: label.store('v1', 'a', Buffer.from('clip'), 'preview') };
    const song = asset('a', { download: 'allowed', preview });
    await publish(song, asset('cover', { format: 'jpg' }), asset('gated', { visibility: 'bumped_only' }));
    const link = await makeLink();
    const at = (route, id = 'a') => `/manifests/album/assets/${id}/${route}`;
    const range = (bytes) => ({ headers: { range: `bytes=${bytes}` } });
    const counted = [
      [null, at('content')],
      ['fan', at('stream'), range('0-')],
      [link, at('stream')],
      [link, at('plays'), { method: 'POST' }],
      [null, at('preview')],
    ];
    const uncounted = [
      [team, at('stream')],
      [null, at('stream'), range('0-1')],
      [null, at('stream'), range('3-')],
      [null, at('stream'), { method: 'HEAD' }],
      [null, at(`stream?sha256=${song.stored.sha256}`)],
      [null, at('content?download=1')],
      [null, at('stream', 'cover')],
      [null, at('plays', 'gated'), { method: 'POST' }],
    ];
    await Promise.all([...counted, ...uncounted].map((request) => fan(...request)));
    expect((await fan(team, '/manifests/album/plays')).json.tracks).toEqual([
      { asset: 'a', title: 'Song a', plays: 4, previews: 1, links: { [link.id]: 2 } },
    ]);
    expect((await links())[0].plays).toBe(2);
    expect(JSON.stringify(await platform.rows('select * from label_vault.plays'))).not.toMatch(/127\.0|fan/);
  });

  test("the team's routes refuse everyone else, alike for a release that exists and one that does not", async () => {
    const { asset, publish, makeLink, bump, fan, team, status } = await start();
    await publish(asset('a', { visibility: 'bumped_only' }));
    await bump(team, 'holder');
    const link = await makeLink();
    const requests = ['album', 'absent'].flatMap((id) => [
      ...['links', 'holders', 'plays'].map((route) => [`/manifests/${id}/${route}`]),
      [`/manifests/${id}/links`, { method: 'POST', json: { name: 'Mine' } }],
      [`/manifests/${id}/holders/holder`, { method: 'DELETE' }],
    ]);
    requests.push([`/links/${link.id}`, { method: 'DELETE' }]);
    for (const [who, refusal] of [
      [null, 401],
      ['holder', 403],
      [link, 403],
    ]) {
      const replies = await Promise.all(requests.map((request) => fan(who, ...request)));
      expect(replies.map((reply) => reply.status)).toEqual(requests.map(() => refusal));
    }
    expect([await status('holder', 'a'), await status(link, 'a')]).toEqual([200, 200]);
  });

  test('a mistaken request makes no link, and says why', async () => {
    const { hidden, publish, makeLink, links } = await start();
    await publish(hidden('a'));
    const mistakes = [
      [{ name: ' ' }, /a name/],
      [{ name: 'a\0b' }, /a name/],
      [{ name: '\ud800' }, /a name/],
      [{ expires_at: '2030-01-31' }, /with its zone/],
      [{ expires_at: '2020-01-31T00:00:00Z' }, /has passed/],
      [{ expires_at: '2999-01-31T00:00:00Z' }, /a year at most/],
      [{ download: 'no' }, /download must be boolean/],
      [{ assets: [] }, /there are none/],
    ];
    for (const [request, words] of mistakes) expect((await makeLink(request)).message).toMatch(words);
    expect((await makeLink({}, 'absent')).error).toBe('not_found');
    expect(await links()).toEqual([]);
  });
});

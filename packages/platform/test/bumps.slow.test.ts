import { sha256 } from '@label-vault/testing/label';
import { fanToken, onEachEngine } from '@label-vault/testing/platform';
import { contentOf, serve } from './served.ts';

onEachEngine((engine) => {
  async function start(bump, variables) {
    const served = await serve(engine, variables);
    await served.publish(served.asset('a', { visibility: 'bumped_only', bump }));
    const holders = () =>
      served.platform.rows('select user_id, bumped_by from label_vault.holders order by bumped_at');
    /** Makes `count` codes, redeems them all at once, and gives how many worked. */
    async function rush(from, count, oneCode = false) {
      const codes = await Promise.all(
        Array.from({ length: count }, async () => (await served.makeCode(from)).json.code),
      );
      const replies = await Promise.all(
        codes.map((code, index) => served.redeem(`fan ${index} of ${from}`, oneCode ? codes[0] : code)),
      );
      return replies.filter(({ status }) => status === 200).length;
    }
    const hold = (code) => served.fan(null, `/bumps/${code}/hold`, { method: 'POST' });
    return { ...served, holders, rush, hold };
  }

  test('the team starts a chain, and who bumped whom is recorded', async () => {
    const { team, bump, makeCode, fan, holders } = await start();
    expect([(await makeCode(null)).status, (await makeCode('first')).status]).toEqual([401, 404]);
    expect((await bump(team, 'first')).json).toEqual({ manifest: 'album', assets: ['a'] });
    await bump('first', 'second');
    expect((await fan('second', contentOf('a'))).status).toBe(200);
    expect(await holders()).toEqual([
      { user_id: 'first', bumped_by: team },
      { user_id: 'second', bumped_by: 'first' },
    ]);
  });

  test('a code is stored hashed, short-lived, and not spent by a refusal', async () => {
    const { label, platform, team, bump, makeCode, redeem } = await start();
    await bump(team, 'holder');
    const [{ code }, { code: late }] = [(await makeCode(team)).json, (await makeCode(team)).json];
    expect(code).toMatch(/^[0-9a-z]{10}$/);
    expect(JSON.stringify(await platform.rows('select * from label_vault.bump_codes'))).not.toContain(code);
    const statuses = [];
    for (const user of [null, team, 'holder', 'fan', 'another']) {
      statuses.push((await redeem(user, code)).status);
    }
    expect(statuses).toEqual([401, 409, 409, 200, 404]);
    label.sandbox.advance(301_000);
    expect((await redeem('late', late)).status).toBe(404);
  });

  test('one code that many redeem at once makes one holder', async () => {
    const { team, rush } = await start();
    expect(await rush(team, 20, true)).toBe(1);
  });

  test('max_total holds under concurrent redemption', async () => {
    const { team, rush, holders, makeCode } = await start({ max_total: 5 });
    expect(await rush(team, 30)).toBe(5);
    expect(await holders()).toHaveLength(5);
    expect((await makeCode(team)).status).toBe(403);
  });

  test('max_per_holder holds under concurrent redemption, and does not limit the team', async () => {
    const { team, rush } = await start({ max_per_holder: 2 });
    expect(await rush(team, 4)).toBe(4);
    expect(await rush(`fan 0 of ${team}`, 30)).toBe(2);
  });

  test.each([
    ['are turned off', { bump: { enabled: false } }, 200],
    ['expire', { bump: { expires_at: '2020-01-01T00:00:00Z' } }, 200],
    ['lose their asset to the label', { visibility: 'label_only' }, 404],
  ])('a code that is out already fails once bumps %s', async (_, fields, holderGets) => {
    const { team, asset, publish, bump, makeCode, redeem, fan } = await start();
    await bump(team, 'holder');
    const { code } = (await makeCode('holder')).json;
    await publish(asset('a', { visibility: 'bumped_only', ...fields }));
    expect([
      (await redeem('fan', code)).status,
      (await makeCode(team)).status,
      (await fan('holder', contentOf('a'))).status,
    ]).toEqual([403, 403, holderGets]);
  });

  test('a code covers only what its maker may pass on, and tells of nothing under embargo', async () => {
    const { label, team, asset, publish, bump, makeCode, fan } = await start();
    const gated = (id, fields) => asset(id, { visibility: 'bumped_only', ...fields });
    const tomorrow = `${new Date(Date.now() + 86_400_000).toISOString().slice(0, 19)}Z`;
    await publish(
      gated('a'),
      gated('sealed', { bump: { max_per_holder: 0 } }),
      gated('soon', { available_from: tomorrow }),
      asset('demo', { visibility: 'label_only' }),
    );
    expect((await bump(team, 'holder')).json.assets).toEqual(['a', 'sealed']);
    await publish(gated('later'));
    expect((await makeCode('holder')).json.assets).toEqual(['a']);
    label.sandbox.advance(86_401_000);
    expect((await fan('holder', '/catalog')).json.manifests[0].assets.map(({ id }) => id).sort()).toEqual([
      'a',
      'sealed',
      'soon',
    ]);
  });

  test('a code may be typed loosely, its link has it in the fragment, and one of 32 digits still redeems', async () => {
    const { platform, team, makeCode, redeem } = await start();
    const { code, url } = (await makeCode(team)).json;
    expect(url).toBe(`${platform.url}/listen/?label=midnight-records#bump=${code}`);
    const typed = ` ${code.slice(0, 5)} – ${code.slice(5)}`
      .toUpperCase()
      .replaceAll('0', 'O')
      .replaceAll('1', 'l');
    expect((await redeem('first', encodeURIComponent(typed))).status).toBe(200);

    const long = '0123456789abcdef'.repeat(2);
    await makeCode(team);
    await platform.database.query('update label_vault.bump_codes set sha256 = $1', [sha256(long)]);
    expect((await redeem('second', long.toUpperCase())).status).toBe(200);
  });

  test('guessing is limited for each caller, for a minute, and no address is kept', async () => {
    const { label, platform, team, makeCode, redeem, hold } = await start();
    label.sandbox.advance(60_000 - (label.sandbox.now() % 60_000));
    const { code } = (await makeCode(team)).json;
    const tries = async (count, guess) =>
      (await Promise.all(Array.from({ length: count }, (_, n) => guess(`wrong${n}`)))).filter(
        ({ status }) => status === 404,
      );
    expect(await tries(15, (wrong) => redeem('guesser', wrong))).toHaveLength(10);
    expect(await tries(65, hold)).toHaveLength(60);
    expect([(await redeem('guesser', code)).status, (await hold(code)).status]).toEqual([429, 429]);
    expect((await redeem('another', (await makeCode(team)).json.code)).status).toBe(200);
    expect(JSON.stringify(await platform.rows('select * from label_vault.wrong_codes'))).not.toContain(
      '127.0',
    );
    label.sandbox.advance(60_000);
    expect((await redeem('guesser', code)).status).toBe(200);
  });

  test('scanning holds the last place while its taker signs in, and frees it if they never do', async () => {
    const { label, team, makeCode, redeem, hold } = await start({ max_total: 2 });
    const codes = await Promise.all([1, 2, 3].map(async () => (await makeCode(team)).json.code));
    const [slow, absent] = [(await hold(codes[0])).json, (await hold(codes[1])).json];
    const refused = [
      await redeem('onlooker', codes[0]),
      await redeem('late', codes[2]),
      await hold(codes[2]),
      await hold(slow.code),
    ];
    expect(refused.map(({ status }) => status)).toEqual([404, 403, 403, 409]);
    label.sandbox.advance(14 * 60_000);
    expect((await redeem('slow', slow.code)).status).toBe(200);
    expect((await makeCode(team)).status).toBe(403);
    label.sandbox.advance(61_000);
    expect([(await redeem('absent', absent.code)).status, (await makeCode(team)).status]).toEqual([404, 201]);
  });

  test('a place that was held in time outlasts the end of bumping, and one holder cannot hold them all', async () => {
    const expires_at = `${new Date(Date.now() + 240_000).toISOString().slice(0, 19)}Z`;
    const { label, team, bump, makeCode, redeem, hold } = await start({ expires_at });
    await bump(team, 'holder');
    const held = [];
    for (let count = 0; count < 11; count++) held.push(await hold((await makeCode('holder')).json.code));
    expect(held.map(({ status }) => status)).toEqual([...Array(10).fill(200), 429]);
    label.sandbox.advance(600_000);
    expect((await redeem('fan', held[0].json.code)).status).toBe(200);
  });

  test.each([{}, { visibility: 'bumped_only' }])(
    'a sold-out bump fails beside a cover that is %j',
    async (fields) => {
      const { team, asset, publish, bump, makeCode, redeem, holders } = await start();
      await publish(
        asset('a', { download: 'requires_bump', bump: { max_total: 1 } }),
        asset('cover', { format: 'jpg', kind: 'cover', ...fields }),
        asset('single'),
      );
      const { code, assets } = (await makeCode(team)).json;
      expect(assets).toEqual(fields.visibility ? ['a', 'cover'] : ['a']);
      await bump(team, 'first');
      expect([(await redeem('second', code)).status, (await makeCode(team)).status]).toEqual([403, 403]);
      expect(await holders()).toHaveLength(assets.length);
    },
  );

  test.each([
    [undefined, 403],
    ['true', 200],
  ])('with ALLOW_ANONYMOUS_BUMPS %s, an anonymous account gets %i', async (value, status) => {
    const { team, bump, holders } = await start(undefined, { ALLOW_ANONYMOUS_BUMPS: value });
    expect((await bump(team, { token: await fanToken('nobody', { is_anonymous: true }) })).status).toBe(
      status,
    );
    expect(await holders()).toHaveLength(status === 200 ? 1 : 0);
  });

  test('the team sees who holds a release, and taking a bump back frees its place', async () => {
    const { team, bump, makeCode, redeem, fan } = await start({ max_total: 3 });
    await bump(team, 'first');
    await bump('first', 'second');
    const { code } = (await makeCode('first')).json;
    expect((await redeem(team, code)).status).toBe(409);
    await bump(team, 'third');
    expect((await fan(team, '/manifests/album/holders')).json).toMatchObject({
      total: 3,
      next: null,
      holders: [
        { user: 'first', bumped_by: team, assets: ['a'] },
        { user: 'second', bumped_by: 'first' },
        {},
      ],
    });
    const takeBack = async (user) =>
      (await fan(team, `/manifests/album/holders/${user}`, { method: 'DELETE' })).status;
    expect([await takeBack('first'), await takeBack('first'), await takeBack('%00')]).toEqual([
      204, 404, 404,
    ]);
    const replies = [
      await fan('first', contentOf('a')),
      await redeem('x', code),
      await fan('second', contentOf('a')),
      await bump(team, 'fourth'),
    ];
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 200, 200]);
  });

  test('holders come a hundred at a time', async () => {
    const { platform, team, fan } = await start();
    await platform.database.query(
      `insert into label_vault.holders select 'midnight-records', 'album', 'a', 'fan ' || n, 'x' from generate_series(1, 150) n`,
    );
    const first = (await fan(team, '/manifests/album/holders')).json;
    const second = (await fan(team, `/manifests/album/holders?after=${first.next}`)).json;
    expect(new Set([...first.holders, ...second.holders].map(({ user }) => user)).size).toBe(150);
    expect([first.holders.length, first.total, second.next]).toEqual([100, 150, null]);
  });
});

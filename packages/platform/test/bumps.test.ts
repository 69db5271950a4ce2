import { onEachEngine } from '@label-vault/testing/platform';
import { contentOf, serve } from './served.ts';

onEachEngine((engine) => {
  async function start(bump) {
    const served = await serve(engine);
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
    return { ...served, holders, rush };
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

  test('a code is long, stored hashed, short-lived, and not spent by a refusal', async () => {
    const { label, platform, team, bump, makeCode, redeem } = await start();
    await bump(team, 'holder');
    const [{ code }, { code: late }] = [(await makeCode(team)).json, (await makeCode(team)).json];
    expect(code).toMatch(/^[0-9a-f]{32}$/);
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
});

import { generateKeyPairSync } from 'node:crypto';
import { SignJWT, UnsecuredJWT } from 'jose';
import { Label } from '@label-vault/testing/label';
import { fanToken, onEachEngine, startPlatform } from '@label-vault/testing/platform';
import { contentOf, manifestRecord, serve, tenant } from './served.ts';

onEachEngine((engine) => {
  test('what is hidden cannot be told from what does not exist, in pages or in errors', async () => {
    const { asset, publish, fan, makeCode } = await serve(engine);
    const visible = ['b', 'd', 'f'].map((manifest) => asset(manifest, { manifest }));
    async function everything() {
      const replies = [
        await fan('fan', '/catalog?limit=2'),
        await fan('fan', '/catalog?limit=2&after=d'),
        await fan('fan', '/catalog?limit=3'),
        await fan('fan', '/manifests/a'),
        await fan('fan', '/manifests/b'),
        await fan(null, '/manifests/a/assets/a/stream?sha256=0'),
        await fan(null, '/manifests/a/assets/a/stream/chunks'),
        await makeCode('fan', 'a'),
      ];
      for (const options of [
        {},
        { method: 'HEAD' },
        { headers: { range: 'bytes=999-' } },
        { headers: { 'if-none-match': '*' } },
      ]) {
        replies.push(await fan('fan', contentOf('a', 'a'), options));
      }
      return replies.map(({ status, bytes, headers }) => [
        status,
        String(bytes),
        [...headers].filter(([name]) => !['date', 'x-request-id'].includes(name)),
      ]);
    }
    await publish(...visible);
    const before = await everything();
    expect(before.slice(0, 3).map(([, text]) => JSON.parse(text).next?.split('?')[1])).toEqual([
      'limit=2&after=d',
      undefined,
      undefined,
    ]);

    const secrets = [
      { visibility: 'label_only' },
      { visibility: 'bumped_only' },
      { available_from: '2999-01-01T00:00:00-05:00' },
    ];
    await publish(
      ...['a', 'c', 'c1', 'c2', 'c3', 'e', 'g'].map((manifest, index) =>
        asset(manifest, { manifest, ...secrets[index % 3] }),
      ),
      ...visible,
      asset('z', { manifest: 'b', ...secrets[0] }),
    );
    expect(await everything()).toEqual(before);
  });

  test('a teaser shows title, artist and the preview only', async () => {
    const { label, asset, sync, fan } = await serve(engine);
    const preview = { format: 'mp3', stored: label.store('v1', 'a', Buffer.from('clip'), 'preview', 'mp3') };
    await sync({
      manifests: [manifestRecord('album', { upc: '036000291452', description: 'Notes' })],
      assets: [asset('a', { visibility: 'bumped_only', isrc: 'USS1Z9900001', preview })],
    });
    const clip = {
      format: 'mp3',
      media_type: 'audio/mpeg',
      sha256: preview.stored.sha256,
      size: 4,
      hash_verified_at: null,
      corrupt: false,
      stream: { media_type: 'audio/mpeg', sha256: preview.stored.sha256, size: 4, copy: false },
    };
    expect((await fan(null, '/catalog')).json.manifests).toEqual([
      {
        id: 'album',
        title: 'Album album',
        artist: 'Owls',
        assets: [
          {
            id: 'a',
            title: 'Song a',
            artist: 'Owls',
            teaser: true,
            can: { stream: false, save: false, preview: true },
            preview: clip,
          },
        ],
      },
    ]);
  });

  test("an embargo ends by the server's clock, with no sync", async () => {
    const { label, asset, publish, fan } = await serve(engine);
    await publish(
      asset('a', {
        available_from: `${new Date(Date.now() + 3 * 3_600_000).toISOString().slice(0, 19)}+02:00`,
      }),
    );
    expect(
      (await fan(null, contentOf('a'), { headers: { date: 'Fri, 01 Jan 2999 00:00:00 GMT' } })).status,
    ).toBe(404);
    label.sandbox.advance(3_601_000);
    expect((await fan(null, contentOf('a'))).status).toBe(200);
  });

  test('a bad token is 401, even for what is public', async () => {
    const { asset, publish, fan, token: labelToken } = await serve(engine);
    await publish(asset('a'));
    const claims = [{ exp: 1 }, { exp: undefined }, { aud: 'anon' }, { sub: undefined }, { sub: 'a\0' }];
    const tokens = [
      ...(await Promise.all(claims.map((one) => fanToken('fan', one)))),
      await fanToken('fan', {}, 'another secret'),
      new UnsecuredJWT({ sub: 'fan', aud: 'authenticated' }).encode(),
      labelToken,
    ];
    for (const authorization of [...tokens.map((token) => `Bearer ${token}`), 'Basic eDp5', 'Bearer', '']) {
      for (const path of ['/catalog', contentOf('a')]) {
        expect((await fan(null, path, { headers: { authorization } })).status).toBe(401);
      }
    }
  });

  test("tokens are also checked against a project's published keys", async () => {
    const label = await Label.start();
    const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    label.sandbox.faults.add({
      path: /^\/fans/,
      reply: { status: 200, json: { keys: [publicKey.export({ format: 'jwk' })] } },
    });
    const platform = await startPlatform(label, engine, {
      FAN_JWKS_URL: `${label.sandbox.urls.web}/fans`,
      FAN_JWT_SECRET: '',
    });
    const { fan } = await tenant(platform, 'midnight-records', label);
    const token = await new SignJWT({ sub: 'fan', aud: 'authenticated' })
      .setProtectedHeader({ alg: 'ES256' })
      .setExpirationTime('1h')
      .sign(privateKey);
    expect([(await fan(null, '/catalog', { token })).status, (await fan('fan', '/catalog')).status]).toEqual([
      200, 401,
    ]);
  });
});

import { generateKeyPairSync } from 'node:crypto';
import { SignJWT, UnsecuredJWT } from 'jose';
import { Label } from '@label-vault/testing/label';
import { fanToken, onEachEngine, register, startPlatform } from '@label-vault/testing/platform';
import { contentOf, manifestRecord, serve, tenant } from './served.ts';

// Written out from the design's table, not from the code. In each cell: what the catalogue shows (Full,
// Teaser or nothing), then the status of streaming, of saving, and of the preview.
const hidden = '- 404 404 404';
const expectations = {
  'public allowed': { anyone: 'F 200 200 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'public stream_only': { anyone: 'F 200 403 200', holder: 'F 200 403 200', team: 'F 200 403 200' },
  'public requires_bump': { anyone: 'F 403 403 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'public disabled': { anyone: 'F 403 403 403', holder: 'F 403 403 403', team: 'F 403 403 403' },
  'bumped_only allowed': { anyone: 'T 403 403 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'bumped_only stream_only': { anyone: 'T 403 403 200', holder: 'F 200 403 200', team: 'F 200 403 200' },
  'bumped_only requires_bump': { anyone: 'T 403 403 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'bumped_only disabled': { anyone: 'T 403 403 403', holder: 'F 403 403 403', team: 'F 403 403 403' },
  'label_only allowed': { anyone: hidden, holder: hidden, team: 'F 200 200 200' },
  'label_only stream_only': { anyone: hidden, holder: hidden, team: 'F 200 403 200' },
  'label_only requires_bump': { anyone: hidden, holder: hidden, team: 'F 200 200 200' },
  'label_only disabled': { anyone: hidden, holder: hidden, team: 'F 403 403 403' },
};

function expected({ visibility, download, embargo, hasPreview }, standing) {
  const cell =
    embargo === 'ahead' && standing !== 'team' ? hidden : expectations[`${visibility} ${download}`][standing];
  if (hasPreview) return cell;
  return cell.startsWith('T') ? hidden : cell.replace(/\d+$/, '404');
}

const embargoes = { none: undefined, past: '2020-01-01T00:00:00+01:00', ahead: '2999-01-01T00:00:00-05:00' };
const cases = Object.keys(expectations).flatMap((row) =>
  Object.keys(embargoes).flatMap((embargo) =>
    [true, false].map((hasPreview) => {
      const [visibility, download] = row.split(' ');
      return {
        id: `${row} ${embargo} ${hasPreview}`.replace(/[ _]/g, '-'),
        visibility,
        download,
        embargo,
        hasPreview,
      };
    }),
  ),
);

onEachEngine((engine) => {
  test('every visibility, download permission, caller, embargo and route', async () => {
    const ours = await serve(engine);
    const { label, platform, fan, asset } = ours;
    const rival = new Label(label.sandbox, label.sandbox.createRepository('rival/records'));
    await register(platform.database, 'rival', rival.repository);
    const theirs = await tenant(platform, 'rival', rival);

    // Both labels use the same ids. Holders are made first, and the rules are tightened afterwards.
    const [stored, clip] = ['master', 'preview'].map((role) =>
      label.store('v1', 'x', Buffer.from(role), role),
    );
    for (const [one, holder] of [
      [ours, 'holder'],
      [theirs, 'their holder'],
    ]) {
      await one.publish(...cases.map(({ id }) => asset(id, { stored })));
      expect((await one.bump(one.team, holder)).json.assets).toHaveLength(72);
    }
    await ours.publish(
      ...cases.map(({ id, visibility, download, embargo, hasPreview }) =>
        asset(id, {
          stored,
          visibility,
          download,
          available_from: embargoes[embargo],
          preview: hasPreview ? { stored: clip } : undefined,
        }),
      ),
    );

    const callers = [
      [null, 'anyone'],
      ['signed in', 'anyone'],
      ['their holder', 'anyone'],
      [theirs.team, 'anyone'],
      ['holder', 'holder'],
      [ours.team, 'team'],
    ];
    for (const [user, standing] of callers) {
      const shown = new Map(
        (await fan(user, '/catalog')).json.manifests[0].assets.map((one) => [one.id, one]),
      );
      const actual = {};
      for (const { id } of cases) {
        const replies = await Promise.all(
          ['content', 'content?download=1', 'preview'].map((route) =>
            fan(user, `/manifests/album/assets/${id}/${route}`),
          ),
        );
        const { teaser, can = { stream: false, save: false, preview: false } } = shown.get(id) ?? {};
        actual[id] = [
          { true: 'T', false: 'F', undefined: '-' }[teaser],
          ...replies.map(({ status }) => status),
        ].join(' ');
        expect(
          replies.map(({ bytes }, route) => String(bytes) === (route < 2 ? 'master' : 'preview')),
        ).toEqual([can.stream, can.save, can.preview]);
      }
      expect({ user, ...actual }).toEqual({
        user,
        ...Object.fromEntries(cases.map((one) => [one.id, expected(one, standing)])),
      });
    }
  });

  test('what is hidden cannot be told from what does not exist, in pages or in errors', async () => {
    const { asset, publish, fan, makeCode } = await serve(engine);
    const visible = ['b', 'd', 'f'].map((manifest) => asset(manifest, { manifest }));
    async function everything() {
      const replies = [
        await fan('fan', '/catalog?limit=2'),
        await fan('fan', '/catalog?limit=2&after=d'),
        await fan('fan', '/catalog?limit=3'),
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
        [...headers].filter(([name]) => name !== 'date'),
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
      { available_from: embargoes.ahead },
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

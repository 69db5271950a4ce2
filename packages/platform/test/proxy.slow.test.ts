import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { get } from 'node:http';
import { onEachEngine } from '@label-vault/testing/platform';
import { fetchCatalog, fetchVerified } from '@label-vault/player';
import { until } from './cached.ts';
import { contentOf, serve } from './served.ts';

const bytes = randomBytes(1000);

onEachEngine((engine) => {
  async function start(fields = {}) {
    const served = await serve(engine, { CORS_ORIGINS: 'https://fans.example, https://app.example/' });
    const record = served.asset('a', fields, bytes);
    await served.publish(record);
    const { sandbox, releases } = served.label;
    const count = (pattern) => sandbox.apiRequests().filter(({ path }) => pattern.test(path)).length;
    const play = (headers = {}, options = {}) => served.fan(null, contentOf('a'), { headers, ...options });
    return {
      ...served,
      record,
      sandbox,
      play,
      file: releases.assets.get(record.stored.github_asset_id),
      costs: () => ({ tokens: count(/access_tokens/), lookUps: count(/assets/) }),
    };
  }

  test('ranges as players use them', async () => {
    const { play, record } = await start();
    const etag = `"${record.stored.sha256}"`;
    const cases = [
      [{}, 200, 0, 999],
      [{ range: 'bytes=0-' }, 206, 0, 999],
      [{ range: 'bytes=0-1' }, 206, 0, 1],
      [{ range: 'bytes=990-5000' }, 206, 990, 999],
      [{ range: 'bytes=-128' }, 206, 872, 999],
      [{ range: 'bytes=-5000' }, 206, 0, 999],
      [{ range: 'bytes=0-1,5-6' }, 200, 0, 999],
      [{ range: 'bytes=9-1' }, 200, 0, 999],
      [{ range: 'bytes=5-9', 'if-range': etag }, 206, 5, 9],
      [{ range: 'bytes=5-9', 'if-range': '"older"' }, 200, 0, 999],
    ];
    for (const [headers, status, from, to] of cases) {
      const reply = await play(headers);
      expect([headers, reply.status, reply.headers.get('content-range'), reply.bytes]).toEqual([
        headers,
        status,
        status === 206 ? `bytes ${from}-${to}/1000` : null,
        bytes.subarray(from, to + 1),
      ]);
    }
    for (const range of ['bytes=1000-', 'bytes=-0']) {
      expect(
        await play({ range }).then(({ status, headers }) => [status, headers.get('content-range')]),
      ).toEqual([416, 'bytes */1000']);
    }
    expect((await play({ 'if-none-match': `"x", W/${etag}` })).status).toBe(304);
  });

  test('HEAD gives the headers without asking GitHub; CORS is for configured origins', async () => {
    const { play, record, sandbox, platform } = await start();
    const { headers } = await play({ origin: 'https://app.example' }, { method: 'HEAD' });
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'audio/wav',
      'content-length': '1000',
      'accept-ranges': 'bytes',
      'cache-control': 'public, max-age=0, s-maxage=30',
      'access-control-allow-origin': 'https://app.example',
      'repr-digest': `sha-256=:${Buffer.from(record.stored.sha256, 'hex').toString('base64')}:`,
    });
    expect(sandbox.apiRequests()).toEqual([]);
    const preflight = (origin) =>
      fetch(`${platform.url}/v1/labels/midnight-records${contentOf('a')}`, {
        method: 'OPTIONS',
        headers: { origin },
      });
    expect((await preflight('https://fans.example')).headers.get('access-control-allow-headers')).toMatch(
      /authorization,range/,
    );
    expect((await preflight('https://other.example')).headers.get('access-control-allow-origin')).toBeNull();
  });

  test('no uploaded file runs as a page, and a title stays text in a header', async () => {
    const { label, asset, publish, fan } = await start();
    const types = {
      html: 'application/octet-stream',
      svg: 'application/octet-stream',
      js: 'application/octet-stream',
      flac: 'audio/flac',
      png: 'image/png',
    };
    await publish(
      ...Object.keys(types).map((id) =>
        asset(id, {
          title: '夜"\nSet-Cookie: x',
          download: 'allowed',
          stored: label.store('v1', id, bytes, 'master', id),
        }),
      ),
    );
    for (const [id, type] of Object.entries(types)) {
      expect(Object.fromEntries((await fan(null, `${contentOf(id)}?download=1`)).headers)).toMatchObject({
        'content-type': type,
        'x-content-type-options': 'nosniff',
        'content-security-policy': expect.stringMatching(/^sandbox;/),
        'content-disposition': `attachment; filename="___Set-Cookie_ x.${id}"; filename*=UTF-8''%E5%A4%9C__Set-Cookie_%20x.${id}`,
      });
    }
  });

  test('1,000 ranged requests at once cost one look-up and one token, narrowed to the repository', async () => {
    const { platform, sandbox, label, costs } = await start();
    sandbox.createRepository('midnight/another');
    const url = `${platform.url}/v1/labels/midnight-records${contentOf('a')}`;
    const replies = await Promise.all(
      Array.from(bytes, async (_, at) =>
        (await platform.app.request(url, { headers: { range: `bytes=${at}-${at}` } })).arrayBuffer(),
      ),
    );
    expect(Buffer.concat(replies.map((reply) => Buffer.from(reply)))).toEqual(bytes);
    expect(costs()).toEqual({ tokens: 1, lookUps: 1 });
    const [grant] = [...sandbox.tokens.grants.values()].filter(({ kind }) => kind === 'installation');
    expect([grant.repositoryIds, grant.permissions]).toEqual([[label.repository.id], { contents: 'read' }]);
  });

  test('URLs and tokens are renewed when they are old, and when they die early', async () => {
    const { sandbox, play, costs } = await start();
    const steps = [
      [() => {}, 1, 1],
      [() => sandbox.advance(301_000), 1, 2],
      [() => sandbox.faults.add({ origin: 'storage', reply: { status: 618 } }), 1, 3],
      [() => sandbox.advance(3_600_000), 2, 4],
      [() => (sandbox.advance(301_000), sandbox.tokens.grants.clear()), 3, 6],
    ];
    for (const [happen, tokens, lookUps] of steps) {
      happen();
      expect([(await play()).bytes, costs()]).toEqual([bytes, { tokens, lookUps }]);
    }
  });

  test('bytes that the API serves itself are streamed too', async () => {
    const { label, play } = await start();
    label.repository.settings.directDownloads = true;
    expect((await play({ range: 'bytes=-2' })).bytes).toEqual(bytes.subarray(998));
  });

  const always =
    (fault) =>
    ({ sandbox }) =>
      sandbox.faults.add({ ...fault, times: Infinity });
  test.each([
    ['the App is not installed', 502, ({ label }) => (label.repository.settings.appInstalled = false)],
    ['the file is gone', 502, ({ label, file }) => label.releases.removeAsset(file)],
    ['the file has another size', 502, ({ file }) => truncateSync(file.path, 10)],
    [
      'JSON comes in place of bytes',
      502,
      always({ path: /releases/, reply: { status: 200, json: { url: 'midnight/records' } } }),
    ],
    [
      'storage fails',
      502,
      always({ origin: 'storage', reply: { status: 500, body: 'midnight/records?sig=1' } }),
    ],
    ['storage drops the connection', 502, always({ origin: 'storage', loseReply: 'reset' })],
    [
      'the rate limit is reached',
      503,
      always({ path: /releases/, reply: { status: 403, headers: { 'retry-after': '17' } } }),
    ],
  ])('when %s the fan gets %d, and no secret', async (_, status, arrange) => {
    const started = await start();
    arrange(started);
    const reply = await started.play();
    expect([reply.status, reply.headers.get('retry-after')]).toEqual([status, status === 503 ? '17' : null]);
    expect(`${reply.bytes} ${[...reply.headers]}`).not.toMatch(/midnight|ghs_|sig=|127\.0/);
    expect(started.platform.logged).toEqual([expect.stringMatching(/^Could not (?!.*(ghs_|sig=))/)]);
  });

  test.each([
    ['is gone', { path: /releases/, reply: { status: 404 } }, 1],
    ['is refused by storage', { origin: 'storage', reply: { status: 403 } }, 2],
  ])(
    "asking again and again for a file that %s does not spend the label's quota",
    async (_, fault, lookUps) => {
      const { sandbox, play, costs } = await start();
      sandbox.faults.add({ ...fault, times: Infinity });
      for (let count = 0; count < 10; count++) expect((await play()).status).toBe(502);
      expect(costs().lookUps).toBe(lookUps);
      sandbox.faults.clear();
      sandbox.advance(61_000);
      expect((await play()).status).toBe(200);
    },
  );

  test("GitHub's request to wait holds for all of a label's files", async () => {
    const { sandbox, play, costs, publish, asset, fan } = await start();
    await publish(asset('b'));
    sandbox.faults.add({ path: /releases/, reply: { status: 429, headers: { 'retry-after': '600' } } });
    expect([(await play()).status, (await fan(null, contentOf('b'))).status, costs().lookUps]).toEqual([
      503, 503, 1,
    ]);
  });

  test.each([
    ['seconds', () => '600'],
    ['a date', () => new Date(Date.now() + 600_000).toUTCString()],
  ])("storage's request to wait, in %s, holds for all of a label's files", async (_, retryAfter) => {
    const { sandbox, play, costs, publish, asset, fan } = await start();
    await publish(asset('b'));
    sandbox.faults.add({
      origin: 'storage',
      reply: { status: 429, headers: { 'retry-after': retryAfter() } },
    });
    expect((await play()).status).toBe(503);
    sandbox.advance(200_000);
    for (const { status, headers } of [await play(), await fan(null, contentOf('b'))]) {
      expect([status, Math.round(headers.get('retry-after') / 100)]).toEqual([503, 4]);
    }
    expect([costs().lookUps, sandbox.requests.filter(({ origin }) => origin === 'storage').length]).toEqual([
      1, 1,
    ]);
    sandbox.advance(401_000);
    expect((await play()).bytes).toEqual(bytes);
  });

  test.each(['before the first byte', 'in mid-file'])(
    'with no cache, a listener who leaves %s cancels the download',
    async (when) => {
      const { platform, sandbox, file, record, publish } = await start();
      truncateSync(file.path, 2 ** 30);
      await publish({ ...record, stored: { ...record.stored, size: 2 ** 30 } });
      const request = get(`${platform.url}/v1/labels/midnight-records${contentOf('a')}`).on(
        'error',
        () => {},
      );
      const download = () => sandbox.requests.find(({ origin }) => origin === 'storage');
      if (when === 'in mid-file') await once(request, 'response').then(() => request.destroy());
      else {
        sandbox.faults.add({
          origin: 'storage',
          before: () => (request.destroy(), until(() => !download().open)),
        });
      }
      await until(() => download()?.open === false);
      expect(download().bytesSent).toBeLessThan(2 ** 26);
    },
  );

  test('a file found corrupt is not served until it is verified again or restored', async () => {
    const { label, play, record, report, publish } = await start();
    const longAgo = { checked_at: '2020-01-01T00:00:00.000Z' };
    const steps = [
      [() => report(record, 'corrupt'), 503],
      [() => report(record, 'present'), 503],
      [() => report(record, 'ok', longAgo), 503],
      [() => report(record, 'ok', { github_asset_id: 1 }), 503],
      [() => report(record, 'ok'), 200],
      [() => report(record, 'corrupt', longAgo), 200],
      [() => report(record, 'corrupt'), 503],
      [() => publish({ ...record, stored: label.store('v2', 'a', bytes) }), 200],
      [() => publish(record), 503],
    ];
    for (const [index, [happen, status]] of steps.entries()) {
      expect([
        index,
        await happen()
          .then(() => play())
          .then((reply) => reply.status),
      ]).toEqual([index, status]);
    }
  });

  test('the client hands over only bytes that have the hash in the catalogue, from any of its pages', async () => {
    const { label, platform, file, record, publish } = await start();
    await publish(...Array.from({ length: 120 }, (_, index) => ({ ...record, manifest: `${index}` })));
    const connection = { apiUrl: platform.url, label: 'midnight-records' };
    const wanted = { manifest: 'album', asset: 'a' };
    expect((await fetchCatalog(connection)).manifests).toHaveLength(121);
    expect(Buffer.from(await (await fetchVerified(connection, wanted)).arrayBuffer())).toEqual(bytes);
    await expect(fetchVerified(connection, { ...wanted, download: true })).rejects.toMatchObject({
      name: 'PlatformError',
      status: 403,
    });
    label.releases.flipByte(file);
    await expect(fetchVerified(connection, wanted)).rejects.toMatchObject({ name: 'IntegrityError' });
  });
});

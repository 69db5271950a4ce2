import { bucketTest } from '@label-vault/testing/bucket';
import { Bucket } from '../src/cache/bucket.ts';
import { checkBucket } from '../src/cache/check-bucket.ts';
import { readConfig } from '../src/index.ts';
import { cacheBucket, nameOf, received, serveCached, streamOf, until } from './cached.ts';
import { contentOf } from './served.ts';

async function start(variables = {}) {
  const bucket = await cacheBucket();
  const served = await serveCached(() => ({ ...bucket.variables, ...variables }));
  const stream = (id) => fetch(served.urlOf(streamOf(id)), { redirect: 'manual' });
  const withdraw = (asset) =>
    served.sync({ withdrawals: [{ manifest: 'album', asset }] }, { allow_mass_withdrawal: true });
  const expectHeld = async (...files) =>
    expect(await bucket.keys()).toEqual(files.map(({ stored }) => nameOf(stored)).sort());
  return { ...served, bucket, stream, withdraw, expectHeld };
}

const refuse = (status) => (_, response) => response.writeHead(status, { connection: 'close' }).end();
const passAll = (_request, _response, pass) => pass();

bucketTest(
  'a crowd costs one download; then every server redirects, and streams on the released routes',
  async () => {
    const { add, stream, settle, downloads, restart, bucket, expectPlays, fan, expectHeld } = await start();
    const a = await add('a', 300_000);
    const replies = await Promise.all(Array.from({ length: 20 }, () => fan(null, streamOf('a'))));
    expect(replies.every(({ bytes }) => bytes.equals(a.bytes))).toBe(true);
    await settle();
    await expectHeld(a);
    expect(bucket.requests.filter(({ method }) => method === 'PUT')).toHaveLength(1);

    restart();
    await expectPlays(a);
    expect((await fan(null, contentOf('a'), { headers: { range: 'bytes=-5' } })).bytes).toEqual(
      a.bytes.subarray(-5),
    );
    const redirect = await stream('a');
    const address = new URL(redirect.headers.get('location'));
    expect([redirect.status, address.origin]).toEqual([302, bucket.env.AWS_ENDPOINT_URL]);
    expect(Number(address.searchParams.get('X-Amz-Expires'))).toBeLessThan(60);
    const part = await fetch(address, { headers: { range: 'bytes=10-19' } });
    expect([part.status, part.headers.get('content-type'), part.headers.get('cache-control')]).toEqual([
      206,
      'audio/wav',
      'no-store',
    ]);
    expect((await received(part)).bytes).toEqual(a.bytes.subarray(10, 20));
    expect(downloads()).toHaveLength(1);
  },
);

bucketTest(
  'the least recently used goes, and neither a label_only nor an outsize file comes in',
  async () => {
    const { add, expectPlays, expectHeld, sandbox, team, bucket } = await start({
      CACHE_MAX_GB: '0.0000025',
    });
    const [a, b, c, large] = [await add('a'), await add('b'), await add('c'), await add('large', 3000)];
    for (const file of [a, b, a, c, large]) {
      sandbox.advance(1000);
      await expectPlays(file);
    }
    await expectPlays(await add('secret', 100, { visibility: 'label_only' }), team);
    await expectHeld(a, c);
    expect(bucket.requests.filter(({ method }) => method === 'PUT')).toHaveLength(3);
  },
);

bucketTest('a bucket that someone has emptied is filled again', async () => {
  const { add, expectPlays, expectHeld, bucket, stream, sandbox, settle } = await start();
  const a = await add('a');
  for (let count = 0; count < 2; count++) await expectPlays(a);
  await bucket.remove(nameOf(a.stored));
  await expectPlays(a);
  expect((await stream('a')).status).toBe(302);
  await bucket.remove(nameOf(a.stored));
  sandbox.advance(11_000);
  expect((await stream('a')).status).toBe(200);
  await settle();
  await expectHeld(a);
});

bucketTest.each([
  ['is down', (_, response) => response.destroy()],
  ['refuses', refuse(403)],
])(
  'when the bucket %s, files play, and neither it nor GitHub is asked again and again',
  async (_, intercept) => {
    const { add, expectPlays, bucket, restart, stream, downloads, sandbox, platform, expectHeld } =
      await start();
    const [a, b] = [await add('a'), await add('b')];
    await expectPlays(a);
    bucket.intercept = intercept;
    for (const file of [a, b]) {
      restart();
      const [asked, drawn] = [bucket.requests.length, downloads().length];
      for (let count = 0; count < 5; count++) await expectPlays(file);
      expect((await stream(file.record.id)).status).toBe(200);
      expect([bucket.requests.length - asked, downloads().length - drawn]).toEqual([1, 1]);
    }
    expect(platform.logged).toEqual(
      Array(2).fill(expect.stringMatching(/^Could not \w+ \w+ the cache's bucket/)),
    );
    bucket.intercept = passAll;
    sandbox.advance(31_000);
    await expectPlays(b);
    await expectHeld(a, b);
  },
);

bucketTest.each([
  ['the server', 1000],
  ['the bucket, being too large for memory,', 48_000_001],
])(
  'wrong bytes that %s finds are not kept or drawn again, and a repaired file is kept at once',
  async (_, size) => {
    const { add, releases, fan, settle, expectHeld, downloads, publish, label, withdraw } = await start();
    const a = await add('a', size);
    const play = () => fan(null, contentOf('a'), { headers: { range: 'bytes=0-9' } }).finally(settle);
    releases.flipByte(a.file);
    await play();
    const drawn = downloads().length;
    expect([(await play()).json.error, downloads().length]).toEqual(['corrupt', drawn]);
    await expectHeld();
    await publish({ ...a.record, stored: label.store('v2', 'a', a.bytes) });
    expect((await play()).status).toBe(206);
    await expectHeld(a);
    await withdraw('a');
  },
);

bucketTest(
  'a take-down clears the bucket from any server, and succeeds while the bucket is down',
  async () => {
    const { add, expectPlays, expectHeld, withdraw, restart, bucket, settle } = await start();
    const [a, b, c] = [await add('a'), await add('b'), await add('c')];
    for (const file of [a, b, c]) await expectPlays(file);
    const files = restart();
    await withdraw('a');
    await settle();
    await expectHeld(b, c);
    bucket.intercept = refuse(500);
    await withdraw('b');
    await expectHeld(b, c);
    bucket.intercept = passAll;
    await files.sweep();
    await expectHeld(c);
  },
);

bucketTest("an upload that lands after another server's take-down is deleted", async () => {
  const { add, fan, expectHeld, withdraw, restart, bucket, settle } = await start();
  await add('a');
  let letThrough;
  bucket.intercept = ({ method }, _, pass) => (method === 'PUT' ? (letThrough = pass) : pass());
  await fan(null, contentOf('a'));
  await until(() => letThrough);
  restart();
  await withdraw('a');
  await letThrough();
  await settle();
  await expectHeld();
});

describe('check-bucket', () => {
  const check = (variables, setCors = false) =>
    checkBucket(new Bucket(readConfig((name) => variables[name]).cache.bucket), { setCors });

  bucketTest('finds that browsers are kept out, lets them in, and keeps other rules', async () => {
    const bucket = await cacheBucket();
    const theirs = '<AllowedOrigin>https://shop.example</AllowedOrigin>';
    await bucket.asOwner(
      'PUT',
      '?cors',
      `<CORSConfiguration><CORSRule>${theirs}<AllowedMethod>PUT</AllowedMethod></CORSRule></CORSConfiguration>`,
    );
    expect(await check(bucket.variables)).toEqual([expect.stringMatching(/--set-cors/)]);
    expect([await check(bucket.variables, true), await check(bucket.variables)]).toEqual([[], []]);
    expect(String(await bucket.asOwner('GET', '?cors'))).toContain(theirs);
    expect(await bucket.keys()).toEqual([]);
  });

  bucketTest(
    'names a wrong secret, a missing bucket, a key that may not delete, and a public bucket',
    async () => {
      const bucket = await cacheBucket();
      const problemsWith = async (variables) =>
        (await check({ ...bucket.variables, ...variables })).join('\n');
      expect(await problemsWith({ AWS_SECRET_ACCESS_KEY: 'wrong' })).toMatch(/403 SignatureDoesNotMatch/);
      expect(await problemsWith({ CACHE_BUCKET: `${bucket.name}-typo` })).toMatch(/404 NoSuchBucket/);
      expect(await problemsWith(bucket.env)).toMatch(/Could not delete from/);
      const everyone = {
        Effect: 'Allow',
        Principal: '*',
        Action: ['s3:GetObject'],
        Resource: [`arn:aws:s3:::${bucket.name}/*`],
      };
      await bucket.asOwner(
        'PUT',
        '?policy',
        JSON.stringify({ Version: '2012-10-17', Statement: [everyone] }),
      );
      expect(await problemsWith({})).toMatch(/Make it private/);
    },
  );
});

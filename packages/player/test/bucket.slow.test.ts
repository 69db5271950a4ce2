// Playing when the platform redirects to its cache on Ceph.
import { readConfig, startServer } from '@label-vault/platform';
import { bucketTest, s3Url } from '@label-vault/testing/bucket';
import { fanToken } from '@label-vault/testing/platform';
import { Bucket } from '../../platform/src/cache/bucket.ts';
import { checkBucket } from '../../platform/src/cache/check-bucket.ts';
import { cacheBucket } from '../../platform/test/cached.ts';
import { serve } from '../../platform/test/served.ts';
import { browserTest, newPage, play, until, untilPlayback } from './browser.ts';
import { longSound, seek } from './mid-file.ts';
import { preparedCopy } from './prepared.ts';
import { hostPage } from './web-host.ts';

(s3Url ? browserTest : bucketTest)(
  "a gated track plays from the bucket, under the page's policy and from another origin, and no token goes there",
  async () => {
    const bucket = await cacheBucket();
    const { label, platform, asset, publish, team } = await serve();
    await publish(
      asset('a', { visibility: 'bumped_only', prepared: { master: preparedCopy(label, 'a', longSound) } }),
    );
    const env = { ...platform.env, ...bucket.variables, CORS_ORIGINS: '*' };
    const config = readConfig((name) => env[name]);
    expect(await checkBucket(new Bucket(config.cache.bucket), { setCors: true })).toEqual([]);
    const server = await startServer({ database: platform.database, config }, 0);
    try {
      const token = await fanToken(team);
      const route = `${server.url}/v1/labels/midnight-records/manifests/album/assets/a/stream`;
      const headers = { authorization: `Bearer ${token}`, range: 'bytes=0-1' };
      await until(async () => (await fetch(route, { headers, redirect: 'manual' })).status === 302);

      for (const isApart of [false, true]) {
        const origin = isApart ? await hostPage(server.url) : server.url;
        const mark = bucket.requests.length;
        const page = await newPage();
        await page.goto(`${origin}/listen/?label=midnight-records&release=album#token=${token}`);
        expect(await play(page, 'Song a')).toMatchObject({
          src: expect.stringContaining('checked-stream'),
          alert: '',
        });
        await seek(page, 150);
        await untilPlayback(page, ({ time }) => time > 150.1);

        const reads = bucket.requests
          .slice(mark)
          .filter(({ method, headers }) => method === 'GET' && headers.origin);
        expect(new Set(reads.map(({ headers }) => headers.origin))).toEqual(
          new Set([isApart ? 'null' : origin]),
        );
        expect(reads.filter(({ headers }) => headers.authorization)).toEqual([]);
      }
      expect(JSON.stringify(bucket.requests)).not.toContain(token);
    } finally {
      await server.close();
    }
  },
);

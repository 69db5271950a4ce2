// Compares the warmed-up proxy with the signed URL that it fetches from.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { signedUrl, type Sandbox } from '@label-vault/sandbox';
import { median, timeOnce, turns, type Row } from './measure.ts';
import { withPlatform } from './platform.ts';
import { commitAlbums, entryFor, newVault, prepareAction } from './vaults.ts';

const size = 200 * 1024 * 1024;

/** In milliseconds, to the first byte and to the last. */
async function timeDownload(url: string, range: string): Promise<{ first: number; last: number }> {
  const started = performance.now();
  const [response] = (await once(get(url, { headers: { range } }), 'response')) as [IncomingMessage];
  if (response.statusCode !== 206) throw new Error(`The answer was ${response.statusCode ?? 0}.`);
  const ended = once(response, 'end');
  await once(response, 'data');
  const first = performance.now() - started;
  await ended;
  return { first, last: performance.now() - started };
}

async function medianTimes(
  urls: string[],
  range: string,
  count: number,
  pick: 'first' | 'last',
): Promise<number[]> {
  const times = urls.map((): number[] => []);
  for (let turn = 0; turn < count; turn++) {
    for (const [index, url] of urls.entries()) times[index]?.push((await timeDownload(url, range))[pick]);
  }
  return times.map(median);
}

export function proxyBenchmark(sandbox: Sandbox): Promise<Row[]> {
  return withPlatform(sandbox, async (platform) => {
    const repository = newVault(sandbox);
    const asset = repository.releases.drop(repository.releases.create('album-v1'), 'a', randomBytes(size));
    commitAlbums(repository, { album: [entryFor('a', asset)] });
    await platform.register(repository);
    await timeOnce(sandbox, () =>
      prepareAction(sandbox, repository, 'sync-manifest', { 'api-url': platform.url }),
    );

    const urls = [
      `${platform.url}/v1/labels/${repository.name}/manifests/album/assets/a/content`,
      signedUrl(sandbox, asset),
    ];
    await medianTimes(urls, 'bytes=0-65535', 100, 'first');
    const [viaProxy = 0, direct = 0] = await medianTimes(urls, 'bytes=0-65535', 200, 'first');
    const [proxied = 0, straight = 0] = (await medianTimes(urls, 'bytes=0-', turns, 'last')).map(
      (milliseconds) => size / milliseconds / 1000,
    );
    const delay = viaProxy - direct;
    return [
      {
        work: "The proxy's first byte, against storage's",
        ours: `${viaProxy.toFixed(1)} ms`,
        against: `${direct.toFixed(1)} ms`,
        result: `+${delay.toFixed(1)} ms`,
        target: '≤ 10 ms',
        met: delay <= 10,
      },
      {
        work: 'Its throughput',
        ours: `${proxied.toFixed(0)} MB/s`,
        against: `${straight.toFixed(0)} MB/s`,
        result: `${(proxied / straight).toFixed(2)}×`,
        target: 'none',
      },
    ];
  });
}

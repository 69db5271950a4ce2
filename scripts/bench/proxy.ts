// What a crowd costs GitHub, and the warm cache against a plain Node server that streams the same file from disk.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { spawnServer, type Sandbox } from '@label-vault/sandbox';
import { median, timeOnce, turns, type Row } from './measure.ts';
import { withPlatform } from './platform.ts';
import { commitAlbums, entryFor, newVault, prepareAction } from './vaults.ts';

const size = 200 * 1024 * 1024;
/** Five minutes at 192 kbit/s. */
const trackSize = 7_200_000;
const plays = 1000;
const playsAtOnce = 100;

const plainServer = `
  const server = http.createServer(({ headers }, response) => {
    const [, start, end] = /(\\d+)-(\\d+)/.exec(headers.range).map(Number);
    response.writeHead(206, { 'content-length': end - start + 1 });
    fs.createReadStream(process.argv[1], { start, end }).pipe(response);
  });
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

/** In milliseconds, to the first byte and to the last. */
async function timeDownload(url: string, length: number): Promise<{ first: number; last: number }> {
  const range = `bytes=0-${length - 1}`;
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
  length: number,
  count: number,
  pick: 'first' | 'last',
): Promise<number[]> {
  const contenders = urls.map((url) => ({ url, times: [] as number[] }));
  for (let turn = 0; turn < count; turn++) {
    for (const { url, times } of turn % 2 ? contenders.toReversed() : contenders) {
      times.push((await timeDownload(url, length))[pick]);
    }
  }
  return contenders.map(({ times }) => median(times));
}

/** The file is cold when the first hundred ask. */
async function crowdRow(sandbox: Sandbox, url: string): Promise<Row> {
  const mark = sandbox.requests.length;
  const listen = async (): Promise<void> => {
    for (let play = 0; play < plays / playsAtOnce; play++) await timeDownload(url, trackSize);
  };
  await Promise.all(Array.from({ length: playsAtOnce }, listen));
  const downloads = sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage');
  const megabytes = downloads.reduce((sum, { bytesSent }) => sum + bytesSent, 0) / 1e6;
  return {
    work: `Downloads from GitHub for ${plays.toLocaleString('en')} plays, ${playsAtOnce} at once`,
    ours: `${megabytes.toFixed(1)} MB`,
    result: String(downloads.length),
    target: '1',
    met: downloads.length === 1,
  };
}

async function warmRows(urls: string[]): Promise<Row[]> {
  await medianTimes(urls, size, 1, 'last');
  await medianTimes(urls, 65_536, 100, 'first');
  const [ourFirst = 0, plainFirst = 0] = await medianTimes(urls, 65_536, 200, 'first');
  const [ours = 0, plain = 0] = (await medianTimes(urls, size, turns, 'last')).map(
    (milliseconds) => size / milliseconds / 1000,
  );
  const delay = ourFirst - plainFirst;
  return [
    {
      work: "A cached file's first byte, against a plain Node server's",
      ours: `${ourFirst.toFixed(1)} ms`,
      against: `${plainFirst.toFixed(1)} ms`,
      result: `+${delay.toFixed(1)} ms`,
      target: '≤ 10 ms',
      met: delay <= 10,
    },
    {
      work: 'Its throughput',
      ours: `${ours.toFixed(0)} MB/s`,
      against: `${plain.toFixed(0)} MB/s`,
      result: `${(ours / plain).toFixed(2)}×`,
      target: '≥ 0.8×',
      met: ours / plain >= 0.8,
    },
  ];
}

export function proxyBenchmark(sandbox: Sandbox): Promise<Row[]> {
  return withPlatform(sandbox, async (platform) => {
    const repository = newVault(sandbox);
    const release = repository.releases.create('album-v1');
    const master = repository.releases.drop(release, 'master', randomBytes(size));
    const track = repository.releases.drop(release, 'track', randomBytes(trackSize));
    commitAlbums(repository, { album: [entryFor('master', master), entryFor('track', track)] });
    await platform.register(repository);
    await timeOnce(sandbox, () =>
      prepareAction(sandbox, repository, 'sync-manifest', { 'api-url': platform.url }),
    );

    const assets = `${platform.url}/v1/labels/${repository.name}/manifests/album/assets`;
    const plain = await spawnServer(process.execPath, ['--eval', plainServer, master.path], {});
    try {
      return [
        await crowdRow(sandbox, `${assets}/track/content`),
        ...(await warmRows([`${assets}/master/content`, plain.url])),
      ];
    } finally {
      await plain.stop();
    }
  });
}

// The library and its worker in Chromium, from a bare page on another origin than the platform's.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { chunkSize } from '@label-vault/protocol';
import { makeWav } from '@label-vault/sandbox';
import { fanToken } from '@label-vault/testing/platform';
import { serve } from '../../platform/test/served.ts';
import { browserTest, newPage, playback, until, untilPlayback } from './browser.ts';
import { preparedCopy } from './prepared.ts';

const seconds = 200;
/** Over three windows of a MiB. */
const sound = makeWav({ seconds, pitch: 220 });
const timeOf = (byte) => (byte / sound.length) * seconds;

const site = createServer(({ url }, response) => {
  const script = /\/(client|worker)\.js$/.exec(url)?.[0];
  if (script) {
    response.setHeader('content-type', 'text/javascript');
    return response.end(readFileSync(new URL(`../public${script}`, import.meta.url)));
  }
  response.writeHead(url === '/' ? 200 : 404, { 'content-type': 'text/html' }).end('<audio muted></audio>');
});
beforeAll(() => once(site.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => site.close().closeAllConnections());

async function openSite() {
  const origin = `http://127.0.0.1:${site.address().port}`;
  const served = await serve(undefined, { CORS_ORIGINS: origin });
  const { label, platform, asset, publish, team } = served;
  const record = (bytes, fields) =>
    asset(
      'song',
      { prepared: { master: preparedCopy(label, 'song', bytes) }, ...fields },
      bytes.subarray(0, 99),
    );
  await publish(record(sound, { visibility: 'bumped_only' }));
  const page = await newPage();
  await page.goto(origin);
  await page.mouse.click(1, 1);
  const connection = { apiUrl: platform.url, label: 'midnight-records', token: await fanToken(team) };

  async function start(worker = 'worker.js') {
    // As text, because jest would rewrite the import.
    await page.evaluate(`import('/client.js').then((client) => void (window.client = client))`);
    await page.evaluate(
      async ([connection, worker]) => {
        const { assets } = await window.client.fetchRelease(connection, 'album');
        const audio = document.querySelector('audio');
        window.told = [];
        window.stream = await window.client.openStream(() => connection, {
          manifest: 'album',
          asset: assets[0],
          worker,
          onProblem: ({ name, code, offset }) => window.told.push({ name, code, offset }),
          onResume: () => window.told.push('resumed'),
        });
        audio.src = window.stream.url;
        await audio.play();
      },
      [connection, worker],
    );
    return untilPlayback(page, ({ time }) => time > 0);
  }

  /** Requests beyond the first MiB wait until the returned function is called, with how to answer them. */
  function holdRest() {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    platform.intercept = async (request, pass, cut) => {
      const isLater = /^bytes=\d{7}/.test(request.headers.get('range'));
      return isLater ? (await released)(request, pass, cut) : pass();
    };
    return (answer = (_, pass) => pass()) => release(answer);
  }

  const seek = (time) => page.evaluate((to) => (document.querySelector('audio').currentTime = to), time);
  const told = (count = 1) =>
    until(
      () => page.evaluate(() => window.told),
      (all) => all.length >= count,
    );
  const streamRequests = () => platform.requests.filter(({ path }) => path.includes('/stream')).length;
  return { ...served, origin, page, record, start, holdRest, seek, told, streamRequests };
}

browserTest(
  'the worker answers ranges from an address with no token, until the stream is closed',
  async () => {
    const { origin, page, start } = await openSite();
    const { src, duration } = await start();
    expect([src.replace(/[0-9a-f-]{36}$/, 'ID'), duration]).toEqual([`${origin}/checked-stream/ID`, seconds]);

    const read = (range) =>
      page.evaluate(async (range) => {
        const reply = await fetch(window.stream.url, { headers: { range } });
        return [reply.status, ...new Uint8Array(await reply.arrayBuffer())];
      }, range);
    expect(await read('bytes=0-1')).toEqual([206, ...sound.subarray(0, 2)]);
    expect(await read('bytes=-5')).toEqual([206, ...sound.subarray(-5)]);
    expect(await read('bytes=65530-65540')).toEqual([206, ...sound.subarray(65_530, 65_541)]);
    expect(await read('bytes=1048570-')).toEqual([206, ...sound.subarray(1_048_570, 1_048_576)]);
    expect(await read(`bytes=${sound.length}-`)).toEqual([416]);
    await page.evaluate(() => window.stream.close());
    expect(await read('bytes=0-1')).toEqual([404]);
  },
);

browserTest(
  'sound goes on when the worker is stopped in the middle of a reply, and after a hard reload',
  async () => {
    const { page, start, holdRest, seek } = await openSite();
    const release = holdRest();
    await start();
    await seek(150);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('ServiceWorker.enable');
    await devtools.send('ServiceWorker.stopAllWorkers');
    release();
    await untilPlayback(page, ({ time }) => time > 150.1);

    await Promise.all([page.waitForEvent('load'), devtools.send('Page.reload', { ignoreCache: true })]);
    expect(await page.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
    expect((await start()).src).toMatch(/checked-stream/);
  },
);

browserTest(
  'a worker that is missing, or in a folder below the page, leaves the whole file to be checked',
  async () => {
    const { start } = await openSite();
    expect((await start('missing.js')).src).toMatch(/^blob:/);
    expect((await start('scripts/worker.js')).src).toMatch(/^blob:/);
  },
);

browserTest('nothing of a bad chunk is decoded, and the platform is then left alone', async () => {
  const { page, start, holdRest, seek, told, streamRequests } = await openSite();
  const offset = 20 * chunkSize;
  const release = holdRest();
  await start();
  release(async (request, pass) => {
    const reply = await pass();
    const bytes = Buffer.from(await reply.arrayBuffer());
    bytes[offset + 999 - Number(/\d+/.exec(request.headers.get('range')))] ^= 1;
    return new Response(bytes, reply);
  });
  expect(await told()).toEqual([{ name: 'IntegrityError', offset }]);

  const requests = streamRequests();
  await seek(timeOf(offset) - 1);
  await until(() => page.evaluate(() => document.querySelector('audio').error?.code));
  expect((await playback(page)).time).toBeLessThanOrEqual(timeOf(offset));
  expect(streamRequests()).toBe(requests);
});

browserTest('the page is told when the track is taken down while it plays', async () => {
  const { sync, start, holdRest, told } = await openSite();
  const release = holdRest();
  await start();
  await sync({ withdrawals: [{ manifest: 'album', asset: 'song' }] }, { allow_mass_withdrawal: true });
  release();
  expect(await told()).toEqual([{ name: 'PlatformError', code: 'not_found' }]);
});

// The library and its worker in Chromium, from a bare page on another origin than the platform's.
import { chunkSize } from '@label-vault/protocol';
import { fanToken } from '@label-vault/testing/platform';
import { serve } from '../../platform/test/served.ts';
import { browserTest, newPage, playback, until, untilPlayback } from './browser.ts';
import { flipBitAt, holdAfterFirstWindow, longSound as sound, seek } from './mid-file.ts';
import { preparedCopy } from './prepared.ts';
import { hostPage } from './web-host.ts';

const timeOf = (byte) => (byte / sound.length) * 200;

async function openSite() {
  const origin = await hostPage();
  const served = await serve(undefined, { CORS_ORIGINS: origin });
  const { label, platform, asset, publish, team } = served;
  const prepared = { master: preparedCopy(label, 'song', sound) };
  await publish(asset('song', { prepared, visibility: 'bumped_only' }));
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

  const told = (count = 1) =>
    until(
      () => page.evaluate(() => window.told),
      (all) => all.length >= count,
    );
  const streamRequests = () => platform.requests.filter(({ path }) => path.includes('/stream')).length;
  return { ...served, origin, page, start, told, streamRequests };
}

browserTest(
  'the worker answers ranges from an address with no token, until the stream is closed',
  async () => {
    const { origin, page, start } = await openSite();
    const { src, duration } = await start();
    expect([src.replace(/[0-9a-f-]{36}$/, 'ID'), duration]).toEqual([`${origin}/checked-stream/ID`, 200]);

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
    const { page, start, platform } = await openSite();
    const release = holdAfterFirstWindow(platform);
    await start();
    await seek(page, 150);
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
  const { page, start, platform, told, streamRequests } = await openSite();
  const offset = 20 * chunkSize;
  const release = holdAfterFirstWindow(platform);
  await start();
  release(flipBitAt(offset + 999));
  expect(await told()).toEqual([{ name: 'IntegrityError', offset }]);

  const requests = streamRequests();
  await seek(page, timeOf(offset) - 1);
  await until(() => page.evaluate(() => document.querySelector('audio').error?.code));
  expect((await playback(page)).time).toBeLessThanOrEqual(timeOf(offset));
  expect(streamRequests()).toBe(requests);
});

browserTest('the page is told when the track is taken down while it plays', async () => {
  const { sync, start, platform, told } = await openSite();
  const release = holdAfterFirstWindow(platform);
  await start();
  await sync({ withdrawals: [{ manifest: 'album', asset: 'song' }] }, { allow_mass_withdrawal: true });
  release();
  expect(await told()).toEqual([{ name: 'PlatformError', code: 'not_found' }]);
});

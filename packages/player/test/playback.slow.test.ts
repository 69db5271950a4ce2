// What a fan hears on the listening page, in Chromium.
import { makeWav } from '@label-vault/sandbox';
import { browserTest, newPage, play, serveWithPage, untilPlayback } from './browser.ts';
import { flipBitAt, holdAfterFirstWindow, longSound } from './mid-file.ts';
import { preparedCopy } from './prepared.ts';

async function openRelease() {
  const served = await serveWithPage();
  const { label, asset, publish } = served;
  const publishSong = (bytes, fields = {}) =>
    publish(
      asset('a', { prepared: { master: preparedCopy(label, 'a', bytes) }, ...fields }, bytes.subarray(0, 99)),
    );
  await publishSong(longSound);
  const page = await newPage();
  await page.goto(served.pageOf('album'));
  return { ...served, page, publishSong };
}

const streamed = { src: expect.stringContaining('/listen/checked-stream/'), paused: false, alert: '' };

browserTest('a track that is replaced while it plays is not mixed with its successor', async () => {
  const { platform, page, publishSong } = await openRelease();
  const release = holdAfterFirstWindow(platform);
  await play(page, 'Song a');
  await publishSong(makeWav({ seconds: 7, pitch: 330 }));
  release();
  const { paused, alert } = await untilPlayback(page, ({ alert }) => alert);
  expect([paused, alert]).toEqual([true, expect.stringMatching(/has just been replaced/)]);
  await page.getByRole('button', { name: 'Hear the new version' }).click();
  expect(await untilPlayback(page, ({ time, duration }) => duration === 7 && time > 0)).toMatchObject(
    streamed,
  );
});

browserTest(
  'with no service worker the whole copy is checked first, and a bad one never sounds',
  async () => {
    const { platform, page } = await openRelease();
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.reload();
    expect(await play(page, 'Song a')).toMatchObject({ src: expect.stringMatching(/^blob:/), duration: 200 });

    await page.reload();
    const flip = flipBitAt(longSound.length - 1);
    platform.intercept = (request, pass) => (request.url.includes('/stream?') ? flip(request, pass) : pass());
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    expect(await play(page, 'Song a')).toMatchObject({ src: '', alert: expect.stringMatching(/is blocked/) });
  },
);

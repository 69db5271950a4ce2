import { makeWav } from '@label-vault/sandbox';
import { browserTest, newPage, play, playback, untilPlayback } from './browser.ts';
import { buttonOf, expectAccessible, serveLabel } from './page.ts';
import { preparedCopy } from './prepared.ts';

const untilAlert = (page, pattern) => untilPlayback(page, ({ alert }) => pattern.test(alert));
const untilSounding = (page, seconds) =>
  untilPlayback(page, ({ duration, time, paused }) => duration === seconds && time > 0 && !paused);

browserTest('tracks follow one another past what cannot be played, and obey the lock screen', async () => {
  const { asset, track, image, publish, pageOf } = await serveLabel();
  await publish(
    track('a', 1),
    track('locked', 2, { download: 'requires_bump' }),
    track('unprepared', 2, { playback: 'copy', prepared: undefined }),
    asset('noise', {}, Buffer.from('No browser can decode this.')),
    track('b', 1),
    track('c', 30),
    track('stem', 2, { kind: 'extra' }),
    image('cover', 40),
  );
  const page = await newPage();
  await page.addInitScript(() => {
    window.lockScreen = {};
    navigator.mediaSession.setActionHandler = (action, handler) => (window.lockScreen[action] = handler);
    navigator.mediaSession.setPositionState = (state) => (window.lockScreen.state = state);
  });
  const press = (action, details = {}) =>
    page.evaluate(([name, given]) => window.lockScreen[name](given), [action, details]);
  await page.goto(pageOf('album'));
  await buttonOf(page, 'Listen').click();

  expect((await untilSounding(page, 30)).alert).toBe(
    'This browser cannot play the format of “Song noise”. It was skipped.',
  );
  await press('pause');
  await press('seekto', { seekTime: 20 });
  expect(await playback(page)).toMatchObject({ time: 20, paused: true });
  expect(
    await page.evaluate(() => {
      const { metadata, playbackState } = navigator.mediaSession;
      const { state, nexttrack } = window.lockScreen;
      return [metadata.title, metadata.album, metadata.artwork[0].type, playbackState, state, nexttrack];
    }),
  ).toEqual(['Song c', 'Album album', 'image/png', 'paused', { duration: 30, position: 20 }, null]);

  await press('previoustrack');
  expect(await playback(page)).toMatchObject({ time: 0, duration: 30 });
  await buttonOf(page, 'Previous track').click();
  await untilSounding(page, 1);
  await untilSounding(page, 30);
  await press('seekto', { seekTime: 29.8 });
  await buttonOf(page, 'Resume').waitFor();
  expect([(await playback(page)).ended, await page.locator('audio, video').count(), page.faults]).toEqual([
    true,
    1,
    [],
  ]);
});

browserTest('a fan is told what the label has done to a track since the page was opened', async () => {
  const { label, asset, track, publish, sync, pageOf } = await serveLabel();
  const late = track('late', 23, { playback: 'copy' });
  const master = asset('master', {}, makeWav({ seconds: 24 }));
  const waiting = track('waiting', 2, { playback: 'copy', prepared: undefined });
  await publish(track('a', 2), track('gone', 2), { ...late, prepared: undefined }, master, waiting);
  const page = await newPage();
  await page.goto(pageOf('album'));
  const copied = { ...master, prepared: { master: preparedCopy(label, 'master', makeWav({ seconds: 25 })) } };

  expect((await play(page, 'Song waiting')).alert).toMatch(/^“Song waiting” is being prepared/);
  await expectAccessible(page);

  await sync({ assets: [late] });
  expect(await play(page, 'Song late')).toMatchObject({ duration: 23, alert: '' });
  await sync({ assets: [copied] });
  expect(await play(page, 'Song master')).toMatchObject({ duration: 25, alert: '' });

  await sync({ assets: [track('a', 22)] });
  expect(await play(page, 'Song a')).toMatchObject({
    paused: true,
    alert: '“Song a” has just been replaced by the label.',
  });
  await buttonOf(page, 'Hear the new version').click();
  expect((await untilSounding(page, 22)).alert).toBe('');

  await sync({ withdrawals: [{ manifest: 'album', asset: 'gone' }] });
  expect((await play(page, 'Song gone')).alert).toMatch(/^“Song gone” was taken down/);
  expect(await buttonOf(page, 'Play Song gone').count()).toBe(0);
  await buttonOf(page, 'Skip it').click();
  await untilSounding(page, 23);
  expect(page.faults).toEqual([]);
});

browserTest(
  'blocked autoplay waits for a tap, a cut resumes at its place, and a bad chunk pauses',
  async () => {
    const { platform, track, publish, pageOf } = await serveLabel();
    const song = track('a', 60);
    await publish(song);
    const { size } = song.prepared.master.copy;
    // The copy arrives up to `reach`, and the connection then breaks.
    let [reach, flipAt] = [size / 2, undefined];
    platform.intercept = async (request, pass, cut) => {
      if (!new URL(request.url).pathname.endsWith('/stream')) return pass();
      const start = Number(/\d+/.exec(request.headers.get('range'))?.[0] ?? 0);
      const reply = await pass();
      const bytes = Buffer.from(await reply.arrayBuffer());
      if (flipAt >= start) bytes[flipAt - start] ^= 1;
      if (start + bytes.length <= reach) return new Response(bytes, reply);
      setTimeout(cut, 200);
      const part = bytes.subarray(0, Math.max(0, reach - start));
      return new Response(new ReadableStream({ start: (stream) => stream.enqueue(part) }), reply);
    };
    const page = await newPage();
    await page.goto(pageOf('album'));
    await page.locator('#player').evaluate((media) => {
      media.play = () => {
        delete media.play;
        return Promise.reject(new DOMException('', 'NotAllowedError'));
      };
    });

    expect((await play(page, 'Song a')).alert).toBe('Your browser blocked “Song a” from starting by itself.');
    await buttonOf(page, 'Start it').click();
    expect((await untilSounding(page, 60)).alert).toBe('');

    const slider = page.getByRole('slider');
    await slider.fill('40');
    expect((await untilAlert(page, /^The connection was cut/)).time).toBe(40);
    reach = size;
    const resumed = await untilPlayback(page, ({ time }) => time > 40);
    expect(resumed).toMatchObject({ paused: false, alert: '' });

    flipAt = Math.floor(size / 2);
    await page.reload();
    await buttonOf(page, 'Play Song a').click();
    const stopped = await untilAlert(page, /^Playback of “Song a” is blocked/);
    expect([stopped.paused, stopped.time < 30]).toEqual([true, true]);
    flipAt = undefined;
    await buttonOf(page, 'Resume').click();
    await untilSounding(page, 60);
    expect(await playback(page)).toMatchObject({ alert: '' });
    expect(page.faults).toEqual([]);
  },
);

// The whole way: real encoders' files are uploaded, prepared by ffmpeg, synced, and played on the page in Chromium.
import { encodeTone, encodeVideo, ffmpegTest, hasFfmpeg } from '@label-vault/testing/ffmpeg';
import { albumPath, manifestText } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { browserTest, newPage, play, serveWithPage, untilPlayback } from './browser.ts';
import { flipBitAt, holdAfterFirstWindow, seek } from './mid-file.ts';

/** Each has its own length, by which the test tells what is playing. The first one's copy is over a MiB. */
const masters = [
  { format: 'flac', file: 'flac.flac', seconds: 60 },
  { format: 'wav', file: 'wav.wav', seconds: 6 },
  { format: 'aiff', file: 'aiff.aiff', seconds: 7 },
  { format: 'alac', file: 'alac.m4a', seconds: 8 },
];

async function publishMasters() {
  const served = await serveWithPage();
  const files = Object.fromEntries(
    masters.map(({ format, file, seconds }) => [file, encodeTone(format, seconds)]),
  );
  files['video.mp4'] = encodeVideo('mp4', 4);
  const entries = Object.keys(files).map((file) => ({
    id: file.split('.')[0],
    title: file.split('.')[0],
    file,
  }));
  const defaults = { visibility: 'public', playback: 'copy' };
  served.label.repository.commit({ files: { [albumPath]: manifestText('album', entries, { defaults }) } });
  const vault = await operationsOn(served.label);
  await vault.upload(files);
  await vault.prepare({ platform: { url: served.platform.url, credential: async () => served.token } });
  return served;
}

(hasFfmpeg ? browserTest : ffmpegTest)(
  'WAV, AIFF, ALAC and FLAC masters play, seek and follow one another, and a flipped bit pauses the sound before it',
  async () => {
    const { platform, pageOf } = await publishMasters();
    const page = await newPage();
    await page.goto(pageOf('album'));
    const streamed = { src: expect.stringContaining('/listen/checked-stream/'), paused: false, alert: '' };

    const release = holdAfterFirstWindow(platform);
    expect(await play(page, 'flac')).toMatchObject(streamed);
    const fiftySeconds = (50 * 192_000) / 8;
    release(flipBitAt(fiftySeconds));
    const blocked = await untilPlayback(page, ({ alert }) => alert);
    expect([blocked.paused, blocked.time < 50]).toEqual([true, true]);
    expect(blocked.alert).toMatch(/^Playback of .*flac.* is blocked. The file that arrived is not the one/);

    platform.intercept = (_, pass) => pass();
    await page.reload();
    await play(page, 'flac');
    for (const { seconds } of masters) {
      const isPlaying = ({ duration, time, seeking }, after) =>
        Math.round(duration) === seconds && !seeking && time > after;
      expect(await untilPlayback(page, (now) => isPlaying(now, 0))).toMatchObject(streamed);
      await seek(page, seconds - 1.5);
      await untilPlayback(page, (now) => isPlaying(now, seconds - 1.5));
    }
    expect(await play(page, 'video')).toMatchObject({ ...streamed, videoWidth: 160 });
    expect(page.faults).toEqual([]);
  },
);

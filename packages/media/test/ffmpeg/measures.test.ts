import fc from 'fast-check';
import { seed } from '@label-vault/testing/seed';
import { Clip, clipRefusal } from '../../src/ffmpeg/audio/clip.ts';
import { bytesOf, samplesOf } from '../../src/ffmpeg/audio/samples.ts';
import { Waveform } from '../../src/ffmpeg/audio/waveform.ts';
import { howToGetFfmpeg } from '../../src/index.ts';

function waveformOf(samples, blockSize) {
  const waveform = new Waveform();
  for (let at = 0; at < samples.length; at += blockSize) waveform.add(samples.subarray(at, at + blockSize));
  return [...waveform.finish()];
}

test('a waveform shows the level of each part, whatever the length and however the samples are divided', () => {
  const parts = fc.array(fc.integer({ min: 64, max: 255 }), { minLength: 24, maxLength: 24 });
  const sizes = [fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: 20_000 })];
  fc.assert(
    fc.property(parts, ...sizes, (levels, partSize, blockSize) => {
      const samples = new Float32Array(24 * partSize).map(
        (_, at) => (levels[Math.floor(at / partSize)] / 255) * (-1) ** at,
      );
      const bars = waveformOf(samples, blockSize);
      expect(bars).toEqual(waveformOf(samples, samples.length));
      expect([bars.length, Math.max(...bars)]).toEqual([240, 255]);
      // The first and last bar of a part may share a cell with the next.
      const errors = bars.map((bar, at) =>
        at % 10 === 0 || at % 10 === 9
          ? 0
          : Math.abs(bar - (255 * levels[Math.floor(at / 10)]) / Math.max(...levels)),
      );
      expect(Math.max(...errors)).toBeLessThan(0.6);
    }),
    { seed, numRuns: 25 },
  );
});

test.each([0, 5, 100_000])('the waveform of %i silent samples is flat', (count) => {
  expect(waveformOf(new Float32Array(count), 999)).toEqual(Array(240).fill(0));
});

test('samples survive a pipe that divides them', async () => {
  const bytes = Buffer.from(bytesOf(Float32Array.of(0.5, -0.25, 1)));
  const found = [];
  for await (const block of samplesOf([bytes.subarray(0, 1), bytes.subarray(1, 7), bytes.subarray(7)])) {
    found.push(...block);
  }
  expect(found).toEqual([0.5, -0.25, 1]);
});

test('a clip holds its own 30 seconds, and fades at both ends', () => {
  const clip = new Clip(10, { rate: 10, channels: 1 });
  const track = new Float32Array(600).map((_, at) => at);
  for (let at = 0; at < 600; at += 7) clip.add(track.subarray(at, at + 7));
  const { samples, duration } = clip.finish();
  expect([duration, samples[0], samples[5], samples[280]]).toEqual([30, 0, 105, 380]);
  expect(samples[299]).toBeLessThan(30);
});

test.each([
  [
    190,
    200,
    'the track lasts 3:20, so that leaves less than 15 seconds. Set preview.start to a time from 0:00 to 3:05.',
  ],
  [4500, 200, 'so that is outside it. Set preview.start to a time from 0:00 to 3:05.'],
  [0, 31, 'strangers would hear practically all of it. Set preview.start to a time from 0:04 to 0:16.'],
  [0, 16, 'practically all of it. The track is too short for a preview, so remove preview.start.'],
])('no preview is cut from %i of %i seconds', (start, duration, text) => {
  expect(clipRefusal(start, duration)).toEqual({ kind: 'preview', text: expect.stringContaining(text) });
});

test('every start that a refusal advises is accepted', () => {
  fc.assert(
    fc.property(fc.integer({ min: 17_000, max: 90_000 }), (milliseconds) => {
      const advice = clipRefusal(999, milliseconds / 1000).text.split('Set preview.start')[1];
      for (const [, minutes, seconds] of advice.matchAll(/(\d+):(\d\d)/g)) {
        expect(clipRefusal(minutes * 60 + Number(seconds), milliseconds / 1000)).toBeUndefined();
      }
    }),
    { seed, examples: [[17_000], [20_000], [30_000], [33_333]] },
  );
});

test.each([
  ['darwin', 'brew install ffmpeg'],
  ['win32', 'winget install'],
  ['linux', 'apt install ffmpeg'],
  ['freebsd', 'ffmpeg.org'],
])('%s is told how to get ffmpeg', (platform, words) => {
  expect(howToGetFfmpeg(platform)).toContain(words);
});

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { corpusPath, corpusTest } from '@label-vault/testing/corpus';
import { encode, encodeCover, encodeTone, ffmpegTest, hasFfmpeg } from '@label-vault/testing/ffmpeg';
import { big, crc8, hex, join, little, times } from '@label-vault/testing/framed-media';
import { crc16 } from '@label-vault/testing/whole-media';
import { countSeconds, findFfmpeg, prepareAudio, UndecodableError } from '../../src/index.ts';
import { cut, decoded, described, ffmpeg, flipped, newFolder, saved, script, texts } from './files.ts';

const prepareFile = (path, { programs, ...options } = {}) =>
  prepareAudio(
    { ...ffmpeg, ...programs },
    { path, folder: newFolder(), copy: true, previewStarts: [], ...options },
  );
const prepare = (bytes, options) => prepareFile(saved(bytes), options);
const secondsOf = (path) => decoded(path, '-ac', '1', '-ar', '44100', '-f', 'u8').length / 44100;
const noise = (extension, ...args) =>
  encode(extension, ['-f', 'lavfi', '-i', 'anoisesrc=d=2:r=44100:a=0.3:seed=1', '-ac', '2', ...args]);

/** Mono, in depths that ffmpeg cannot write. Its MD5 is computed here. */
function flacOfDepth(bits) {
  const samples = times(4096, (at) => Math.round(Math.sin(at) * (2 ** (bits - 1) - 1)));
  const width = Math.ceil(bits / 8);
  const md5 = createHash('md5').update(
    join(samples.map((one) => little(BigInt.asUintN(8 * width, BigInt(one)), width))),
  );
  const shape = (44100n << 44n) | (BigInt(bits - 1) << 36n) | 4096n;
  const header = hex(`fff8c90${{ 8: 2, 12: 4, 20: 'a' }[bits]}00`);
  const digits = samples.map((one) => ((one + 2 ** bits) % 2 ** bits).toString(16).padStart(bits / 4, '0'));
  const frame = join(header, big(crc8(header), 1), hex(`02${digits.join('')}`));
  return join(
    'fLaC',
    hex('8000002210001000'),
    Buffer.alloc(6),
    big(shape, 8),
    md5.digest(),
    frame,
    big(crc16(frame), 2),
  );
}

/** DSD64 in stereo, of a square wave. */
function dsf(blocks) {
  const audio = Buffer.alloc(blocks * 8192, join(Buffer.alloc(256, 0x77), Buffer.alloc(256, 0x11)));
  const format = [1, 0, 2, 2, 2_822_400, 1].map((value) => little(value));
  return join(
    ['DSD ', little(28, 8), little(92 + audio.length, 8), little(0, 8)],
    ['fmt ', little(52, 8), ...format, little(blocks * 4096 * 8, 8), little(4096), little(0)],
    ['data', little(12 + audio.length, 8), audio],
  );
}

describe('the listening copy', () => {
  ffmpegTest.each(['wav', 'aiff', 'alac', 'flac'])(
    'of %s is a gapless 192k MP3, with a waveform and loudness',
    async (format) => {
      const result = await prepare(encodeTone(format, 2, { frequency: 1000, level: 'if(lt(t,1),0.1,0.05)' }));
      expect(result).toMatchObject({ duration: 2, previews: [], findings: [] });
      expect(described(result.copy)).toMatchObject([
        { codec_name: 'mp3', sample_rate: '44100', channels: 2, bit_rate: '192000' },
      ]);
      expect(secondsOf(result.copy)).toBe(2);
      expect(result.waveform[60]).toBeGreaterThan(250);
      expect(result.waveform[180] / result.waveform[60]).toBeCloseTo(0.5, 1);
      // A 1 kHz tone in both channels is as loud as its peak: -20 for one half and -26 for the other.
      expect(result.loudness).toEqual({ lufs: expect.closeTo(-22, 0), true_peak: expect.closeTo(-20, 0) });
    },
  );

  const tone = (options) => () => encodeTone('wav', 0.5, options);
  ffmpegTest.each([
    ['24 bits at 96 kHz', tone({ rate: 96_000, args: ['-c:a', 'pcm_s24le'] }), '48000', 2, []],
    ['floats at 176.4 kHz', tone({ rate: 176_400, args: ['-c:a', 'pcm_f32le'] }), '44100', 2, []],
    [
      '8-bit mono at 8 kHz',
      tone({ rate: 8000, channels: 1, args: ['-c:a', 'pcm_u8'] }),
      '48000',
      1,
      ['mono', '8 kHz', '8 bits'],
    ],
    ['5.1', tone({ channels: 6 }), '44100', 2, ['6 channels']],
    ['eleven channels', tone({ channels: 11 }), '44100', 2, ['11 channels']],
    ['DSD', () => dsf(50), '44100', 2, []],
    ['an MP3', () => encodeTone('mp3', 0.5), '44100', 2, ['lossy format (MP3)']],
    ['FLAC in Ogg', () => noise('oga', '-c:a', 'flac'), '44100', 2, []],
  ])('is made from %s', async (_, make, rate, channels, refusals) => {
    const result = await prepare(make());
    expect(described(result.copy)).toMatchObject([{ sample_rate: rate, channels }]);
    expect(result.loudness.true_peak).toBeLessThan(-1);
    expect(result.findings).toEqual(
      refusals.map((words) => ({ kind: 'distributor', text: expect.stringContaining(words) })),
    );
  });

  ffmpegTest(
    "has none of the master's tags, chapters or pictures, and the same bytes each time",
    async () => {
      const notes = saved(
        ';FFMETADATA1\ncomment=SECRET\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=1\ntitle=SECRET\n',
      );
      const plain = encodeTone('wav', 1);
      const tagged = encode('m4a', [
        ...['-i', saved(plain), '-i', saved(encodeCover('png', { width: 16 })), '-i', notes],
        ...'-map 0 -map 1 -map_metadata 2 -c:a alac -c:v copy -disposition:v attached_pic'.split(' '),
      ]);
      expect(tagged.includes('SECRET')).toBe(true);
      const [first, second] = [await prepare(tagged), await prepare(plain)];
      expect(first.findings).toEqual([]);
      expect(readFileSync(first.copy).equals(readFileSync(second.copy))).toBe(true);
      expect(readFileSync(first.copy).toString('latin1')).not.toMatch(/^ID3|SECRET/);
    },
  );

  (hasFfmpeg ? corpusTest : test.skip)(
    "is made from other encoders' files, with no damage found",
    async () => {
      const names = readdirSync(corpusPath('audio')).filter((name) =>
        /\.(flac|aiff|m4a|mp3|ogg|opus)$/.test(name),
      );
      expect(names.length).toBeGreaterThan(8);
      for (const name of names) {
        const result = await prepareFile(corpusPath('audio', name));
        expect([name, texts(result, 'damage'), result.duration >= 0.99]).toEqual([name, [], true]);
      }
    },
  );
});

ffmpegTest('previews are cut from each start that leaves enough, also without a copy', async () => {
  const master = encodeTone('wav', 45, { rate: 11_025, channels: 1, level: 'if(lt(t,30),0.1,0.8)' });
  const result = await prepare(master, { copy: false, previewStarts: [0, 27.5, 31, 0] });
  expect(result.previews).toMatchObject([
    { start: 0, duration: 30 },
    { start: 27.5, duration: 17.5 },
  ]);
  expect(readdirSync(dirname(result.previews[0].path))).toHaveLength(2);
  expect(result.copy).toBeUndefined();
  expect(countSeconds(readFileSync(result.previews[0].path))).toBeLessThan(30.5);
  const samples = decoded(result.previews[1].path, '-f', 'u8');
  const peakAt = (time) => (Math.max(...samples.subarray(time * 44100, (time + 0.02) * 44100)) - 128) / 128;
  expect([0, 2.4, 2.6, 17.47].map(peakAt)).toEqual([0, 0.1, 0.8, 0].map((level) => expect.closeTo(level, 1)));
  expect(texts(result, 'preview')).toEqual([expect.stringMatching(/from 0:31.*from 0:00 to 0:30/)]);
});

ffmpegTest('silence has no loudness, and more than ten seconds of it at an end is reported', async () => {
  const silent = await prepare(encodeTone('wav', 1, { level: '0' }));
  expect([silent.loudness, Math.max(...silent.waveform)]).toEqual([undefined, 0]);
  expect(texts(silent, 'distributor')).toEqual([expect.stringContaining('silent from start to end')]);
  const late = await prepare(encodeTone('wav', 23, { rate: 8000, level: 'between(t,10.5,11.5)/2' }), {
    copy: false,
  });
  expect(texts(late, 'distributor').join()).toMatch(
    /starts with 11 seconds of silence.*ends with 12 seconds/,
  );
});

describe('damage', () => {
  const streamInfoMd5 = 26;
  const withoutMd5 = (flac) => Buffer.from(flac).fill(0, streamInfoMd5, streamInfoMd5 + 16);
  const withNaN = (wav) => wav.fill(0xff, 4000, 4400);

  ffmpegTest.each([
    ['a cut WAV', () => cut(noise('wav'), 0.7), 'cut short'],
    ['a cut Wave64', () => cut(noise('w64'), 0.7), 'cut short'],
    ['a cut CAF', () => cut(noise('caf'), 0.7), 'cut short'],
    ['a cut FLAC', () => cut(noise('flac'), 0.7), 'cut short'],
    ['a cut WavPack', () => cut(noise('wv'), 0.8), 'of its 2.0 seconds cannot be decoded'],
    ['a flipped bit in a FLAC with no MD5', () => flipped(withoutMd5(noise('flac'))), 'cannot be decoded'],
    ['a flipped bit in the last page of an Ogg', () => flipped(noise('ogg'), 20_000), 'bad frames'],
    ['floats that are no numbers', () => withNaN(noise('wav', '-c:a', 'pcm_f32le')), 'samples are not sound'],
  ])('%s gets a copy of what plays, and a finding', async (_, make, words) => {
    const result = await prepare(make());
    expect(texts(result, 'damage')).toEqual([expect.stringContaining(words)]);
    expect(texts(result, 'damage')[0]).toContain(`Fans hear ${secondsOf(result.copy).toFixed(1)} seconds`);
  });

  ffmpegTest.each([8, 12, 16, 20, 24])('the MD5 of a FLAC of %i bits is checked', async (bits) => {
    const flac =
      { 16: () => noise('flac', '-sample_fmt', 's16'), 24: () => noise('flac') }[bits]?.() ??
      flacOfDepth(bits);
    expect(texts(await prepare(flac), 'damage')).toEqual([]);
    expect(texts(await prepare(flipped(flac, streamInfoMd5)), 'damage')).toEqual([
      expect.stringContaining('MD5'),
    ]);
  });

  const apeTag = join(
    'APETAGEX',
    little(2000),
    little(1032),
    little(0),
    little(0xa0000000),
    Buffer.alloc(1040, 'a'),
  );
  ffmpegTest.each([
    ['a FLAC with no MD5', () => withoutMd5(noise('flac'))],
    ['a FLAC with an ID3v1 tag', () => join(noise('flac'), 'TAG', Buffer.alloc(125, 'a'))],
    ['an MP3 with an APE tag', () => join(noise('mp3'), apeTag)],
    ['a WAV with padding', () => join(noise('wav'), Buffer.alloc(8192))],
    ['a CAF from a pipe', () => decoded(saved(noise('wav')), '-f', 'caf')],
  ])('%s is sound', async (_, make) => {
    const result = await prepare(make());
    expect([texts(result, 'damage'), result.duration]).toEqual([[], 2]);
  });

  ffmpegTest.each([
    ['an empty file', () => '', 'not audio'],
    ['a header alone', () => noise('wav').subarray(0, 44), 'no audio'],
    ['an ALAC without its index', () => cut(encodeTone('alac', 1), 0.9), 'cut short'],
    ['a file of which most is lost', () => cut(noise('wv'), 0.4), 'seconds cannot be decoded'],
  ])('%s is undecodable, and leaves nothing', async (_, make, words) => {
    const folder = newFolder();
    const error = await prepare(make(), { folder }).catch((thrown) => thrown);
    expect([error instanceof UndecodableError, error.message]).toEqual([
      true,
      expect.stringContaining(words),
    ]);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('only the given file is read', () => {
  ffmpegTest('a playlist with the name of a WAV plays no other file', async () => {
    const folder = newFolder();
    saved(encodeTone('wav', 1), 'unreleased.wav', folder);
    const playlist = saved('ffconcat version 1.0\nfile unreleased.wav\n', 'single.wav', folder);
    await expect(prepareFile(playlist)).rejects.toThrow(UndecodableError);
  });

  ffmpegTest('a name is only a name', async () => {
    const result = await prepareFile(saved(encodeTone('wav', 1), `-i concat:it's 100%d, "é" [a];$b|c.wav`));
    expect(result.duration).toBe(1);
  });
});

describe("a failure that is not the file's", () => {
  const encoderThat = (text) => script(`case "$*" in *libmp3lame*) ${text};; esac\nexec ffmpeg "$@"`);

  ffmpegTest.each([
    ['a full disk', () => encoderThat('echo "[error] No space left on device" >&2; exit 1'), 'No space left'],
    [
      'a failed last write',
      () => encoderThat('ffmpeg "$@"; echo "[error] Error writing trailer" >&2; exit 0'),
      'trailer',
    ],
    ['a killed ffmpeg', () => script('kill -9 $$'), 'was stopped'],
    ['an interrupted ffmpeg', () => script('ffmpeg "$@"; exit 255'), 'was stopped'],
    ['a missing filter', () => script('echo "No such filter: pan" >&2; exit 1'), 'No such filter'],
    ['an ffmpeg that has gone', () => `${newFolder()}/ffmpeg`, 'ENOENT'],
  ])('such as %s does not blame it, and leaves nothing', async (_, program, words) => {
    const folder = newFolder();
    const error = await prepare(noise('wav'), { folder, programs: { ffmpeg: program() } }).catch(
      (thrown) => thrown,
    );
    expect([error instanceof UndecodableError, error.message]).toEqual([
      false,
      expect.stringContaining(words),
    ]);
    expect(readdirSync(folder)).toEqual([]);
  });

  ffmpegTest('an abort kills both processes, and leaves nothing', async () => {
    const [folder, notes] = [newFolder(), newFolder()];
    const slow = script(`echo $$ >> ${notes}/ids; exec ffmpeg -re "$@"`);
    const controller = new AbortController();
    const master = encodeTone('wav', 600, { rate: 1000, channels: 1 });
    const result = prepare(master, { folder, signal: controller.signal, programs: { ffmpeg: slow } });
    while (!readdirSync(folder).some((own) => existsSync(`${folder}/${own}/copy.mp3`))) await setTimeout(20);
    controller.abort(new Error('Out of time.'));
    await expect(result).rejects.toThrow('Out of time.');
    const ids = readFileSync(`${notes}/ids`, 'utf8').trim().split('\n');
    expect(ids).toHaveLength(2);
    for (const id of ids) expect(() => process.kill(Number(id), 0)).toThrow('ESRCH');
    expect(readdirSync(folder)).toEqual([]);
  });

  ffmpegTest('an ffmpeg is found, or missing, or refused with a remedy', async () => {
    expect(await findFfmpeg()).toEqual(ffmpeg);
    const { PATH } = process.env;
    const folder = newFolder();
    process.env.PATH = folder;
    try {
      expect(await findFfmpeg()).toBeUndefined();
      script('echo " A..... aac "', 'ffmpeg', folder);
      await expect(findFfmpeg()).rejects.toThrow(/without the MP3 encoder.*Install ffmpeg/);
      script('echo " A..... libmp3lame "', 'ffmpeg', folder);
      await expect(findFfmpeg()).rejects.toThrow(/not ffprobe.*Install ffmpeg/);
    } finally {
      process.env.PATH = PATH;
    }
  });
});

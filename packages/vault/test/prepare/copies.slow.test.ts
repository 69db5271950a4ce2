// What prepare makes with a real ffmpeg, and when it makes it again.
import { encodeCover, encodeTone, encodeVideo, ffmpegTest } from '@label-vault/testing/ffmpeg';
import { albumPath, sha256 } from '@label-vault/testing/label';
import { chunkListOf, inlineListOf, noise, start, tone } from './start.ts';

const told = ({ problems }) =>
  problems.map(({ severity, cause, remedy }) => `${severity}: ${cause} ${remedy}`);

ffmpegTest(
  'each kind of file gets its copies, a track costs three writes, and a second run has no work',
  async () => {
    const video = encodeVideo('mp4', 1);
    const { label, prepare, record, bytesOf, downloadsSince } = await start({
      album: {
        long: { bytes: tone(46), visibility: 'bumped_only', preview: { start: '0:05' } },
        gated: { visibility: 'bumped_only', clip: tone() },
        cover: { bytes: encodeCover('png', { width: 64 }), format: 'png' },
        back: { bytes: encodeCover('png', { width: 32 }), format: 'png' },
        film: { bytes: video, format: 'mp4' },
      },
    });
    const manifest = label.text();
    expect(await prepare()).toMatchObject({
      ok: true,
      prepared: 5,
      deferred: 0,
      failed: 0,
      commit: label.tip,
    });

    const { copy, chunks, waveform, loudness, cuts } = record('long');
    expect(bytesOf(chunks.stored)).toEqual(chunkListOf(bytesOf(copy)));
    expect(chunks.root).toBe(chunks.stored.sha256);
    expect(copy).toMatchObject({
      release_tag: 'listening.copies-v1',
      name: expect.stringMatching(/copy\.mp3$/),
    });
    expect([Buffer.from(waveform, 'base64').length, loudness.lufs < 0]).toEqual([240, true]);
    expect(cuts).toMatchObject([{ start: 5, chunks: inlineListOf(bytesOf(cuts[0].stored)) }]);
    expect(record('gated').cuts).toBeUndefined();
    const clip = record('gated-preview');
    expect([clip.chunks, clip.waveform]).toEqual([inlineListOf(bytesOf(clip.copy)), undefined]);
    expect(bytesOf(record('cover').copy).toString('hex', 0, 2)).toBe('ffd8');
    expect([record('cover').chunks, record('back')]).toEqual([undefined, null]);
    expect(record('film')).toEqual({
      format: 1,
      sha256: sha256(video),
      findings: [],
      chunks: inlineListOf(video),
    });
    // Three for the long track, one each for the short one, its clip and the cover, and the release's two.
    const writes = label.writesSince().filter(({ origin }) => origin !== 'web');
    expect([label.uploadsSince().length, writes.length]).toEqual([6, 8]);
    expect(label.text()).toBe(manifest);

    const { mark } = label;
    expect(await prepare()).toMatchObject({ ok: true, changed: false, prepared: 0, problems: [] });
    expect([label.writesSince(mark), downloadsSince(mark)]).toEqual([[], []]);
    expect(label.sandbox.apiRequests(mark).length).toBeLessThanOrEqual(2);
  },
);

ffmpegTest('a preview is cut again when its start changes, and dropped when none is asked for', async () => {
  const { label, prepare, record, editEntry, downloadsSince } = await start({
    album: { a: { bytes: tone(40), visibility: 'bumped_only', preview: { start: 20 } } },
  });
  await prepare();
  const { copy } = record('a');
  editEntry('a', { preview: { start: 22 } });
  let { mark } = label;
  await prepare();
  expect(record('a')).toMatchObject({ copy, cuts: [{ start: 22 }] });
  expect(label.uploadsSince(mark)).toHaveLength(1);

  editEntry('a', { preview: { start: 300 } });
  expect(told(await prepare())).toContainEqual(
    expect.stringMatching(/^warning.*No preview was cut from 5:00/),
  );
  expect(record('a').cuts).toBeUndefined();
  ({ mark } = label);
  expect(told(await prepare())).toEqual([expect.stringContaining('No preview was cut')]);

  editEntry('a', { preview: undefined });
  expect(await prepare()).toMatchObject({ changed: true, problems: [] });
  expect([record('a').uncut, record('a').copy, downloadsSince(mark)]).toEqual([undefined, copy, []]);
});

ffmpegTest(
  'one recording on two releases is read once, and a run for one keeps the preview of the other',
  async () => {
    const gated = { bytes: tone(40), visibility: 'bumped_only' };
    const { label, prepare, record, downloadsSince } = await start({
      album: { a: { ...gated, preview: { start: 20 } } },
      single: { b: { ...gated, preview: { start: 21 } } },
    });
    const { details } = await prepare();
    expect(details.files).toMatchObject([{ assets: ['album/a', 'single/b'] }]);
    expect([downloadsSince(0).length, label.uploadsSince().length]).toEqual([1, 3]);
    expect(await prepare({ manifest: 'single' })).toMatchObject({ changed: false });
    expect(record('a').cuts.map((cut) => cut.start)).toEqual([20, 21]);
  },
);

ffmpegTest(
  'what a decode finds is a warning at its entry: once, and again when the release is named',
  async () => {
    const flac = encodeTone('flac', 1);
    flac[30] ^= 1;
    const { label, prepare } = await start({
      album: {
        md5: { bytes: flac, format: 'flac' },
        mono: { bytes: encodeTone('wav', 1, { channels: 1 }) },
        stem: { bytes: encodeTone('wav', 0.5, { channels: 1 }), kind: 'extra' },
        film: { bytes: encodeVideo('avi', 1), format: 'avi' },
      },
    });
    const { ok, problems } = await prepare();
    const at = (id, words) => ({
      severity: 'warning',
      file: albumPath,
      line: label.assets()[id].line,
      cause: `“${id}” (album/${id}):`,
      remedy: expect.stringMatching(words),
    });
    expect([ok, problems]).toEqual([
      true,
      [at('md5', /damaged.*MD5/), at('mono', /stereo/), at('film', /rowser/)],
    ]);
    expect((await prepare()).problems).toEqual([]);
    expect((await prepare({ manifest: 'album' })).problems).toEqual(problems);
  },
);

ffmpegTest(
  'a file that cannot be decoded stops no other, and is tried again only when it is named',
  async () => {
    const bytes = noise('junk');
    const { label, prepare, record, bytesOf, downloadsSince } = await start({
      album: { junk: { bytes, playback: 'copy', download: 'stream_only' }, good: {} },
    });
    const first = await prepare();
    expect(first).toMatchObject({ ok: false, prepared: 1, failed: 1, statuses: { junk: 'undecodable' } });
    expect(told(first)).toContainEqual(expect.stringMatching(/^error: “junk”.*cannot be decoded/));
    expect([record('junk').copy, bytesOf(record('junk').chunks.stored)]).toEqual([
      undefined,
      chunkListOf(bytes),
    ]);

    const { mark } = label;
    const second = await prepare();
    expect(second).toMatchObject({
      ok: true,
      changed: false,
      failed: 0,
      details: { waiting: ['album/junk'] },
    });
    expect(told(second)).toEqual([
      expect.stringMatching(/^warning: “junk”.*cannot be decoded.*Prepare for album/),
    ]);
    expect(downloadsSince(mark)).toEqual([]);

    expect(await prepare({ manifest: 'album' })).toMatchObject({ failed: 1, changed: false });
    expect([downloadsSince(mark).length, label.writesSince(mark)]).toEqual([1, []]);
  },
);

ffmpegTest('a failure of ffmpeg itself is not held against the file', async () => {
  const { prepare, record } = await start({ album: { a: {} } });
  const broken = await prepare({ ffmpeg: { ffmpeg: '/nowhere/ffmpeg', ffprobe: 'ffprobe' } });
  expect([broken.statuses, record('a')]).toEqual([{ a: 'failed' }, null]);
  expect((await prepare()).statuses).toEqual({ a: 'prepared' });
});

ffmpegTest('without ffmpeg the chunks are listed, and a run with it does the rest', async () => {
  const [bytes, video] = [tone(), encodeVideo('webm', 1)];
  const { label, prepare, record, bytesOf, downloadsSince } = await start({
    album: {
      a: { bytes, playback: 'copy', download: 'stream_only' },
      film: { bytes: video, format: 'webm' },
      cover: { bytes: encodeCover('png', { width: 64 }), format: 'png' },
    },
  });
  const without = await prepare({ ffmpeg: undefined });
  expect(without).toMatchObject({ ok: true, prepared: 0, deferred: 3, details: { waiting: ['album/a'] } });
  expect(without.headline).toContain('Install ffmpeg');
  expect([record('a').chunks, record('film').chunks]).toEqual([inlineListOf(bytes), inlineListOf(video)]);
  const { mark } = label;
  expect(await prepare({ ffmpeg: undefined })).toMatchObject({ changed: false, deferred: 3 });
  expect(downloadsSince(mark)).toEqual([]);

  expect(await prepare()).toMatchObject({ prepared: 3, details: { waiting: [], needs_ffmpeg: false } });
  expect(record('a').chunks).toEqual(inlineListOf(bytesOf(record('a').copy)));
  expect(record('film').findings).toEqual([]);
});

ffmpegTest(
  'a copy that is gone or that the audit found rotten, and a damaged record, are made again',
  async () => {
    const { label, vault, prepare, record, recordPath, bytesOf, fileOf } = await start({
      album: { gone: {}, rotten: {}, scribbled: {}, fine: {} },
    });
    await prepare();
    const { copy } = record('rotten');
    label.releases.removeAsset(fileOf(record('gone').copy));
    label.edit((text) => text.replace('"findings": [', '"findings": [1,'), recordPath('scribbled'));
    expect((await prepare()).statuses).toEqual({ gone: 'prepared', scribbled: 'prepared' });

    label.releases.flipByte(fileOf(copy));
    await vault.audit();
    expect((await prepare()).statuses).toEqual({ rotten: 'prepared' });
    expect(record('rotten').copy).toMatchObject({ name: copy.name, sha256: copy.sha256 });
    for (const id of ['gone', 'rotten', 'scribbled']) bytesOf(record(id).copy);
    expect((await prepare()).statuses).toEqual({});
  },
);

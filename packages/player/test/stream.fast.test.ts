// The client against a `fetch` that the test answers.
import { createCipheriv } from 'node:crypto';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import {
  fetchRelease,
  fetchVerified,
  findRefusal,
  openStream,
  reportPlay,
  streamVerified,
} from '@label-vault/player';
import { seed } from '@label-vault/testing/seed';
import { ChunkBuffer } from '../src/client/chunk-buffer.ts';
import { Downloader } from '../src/client/downloader.ts';
import { planReply, windowSize } from '../src/client/ranges.ts';
import { streamOf } from '../src/client/source.ts';
import { chunkListOf, sha256 } from './prepared.ts';

const connection = { apiUrl: 'http://127.0.0.1:1', label: 'owls' };
const noise = (size) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
const refusal = (status, error, headers = {}) =>
  Response.json({ error, message: error }, { status, headers });

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

/** `cutAfter` bytes are sent, in parts of `partSize`, before the connection breaks. */
function bodyOf(bytes, { partSize = 50_000, cutAfter = Infinity }) {
  let at = 0;
  const pull = (controller) => {
    if (at >= bytes.length) return controller.close();
    if (at >= cutAfter) return controller.error(new TypeError('terminated'));
    const end = Math.min(at + partSize, cutAfter);
    controller.enqueue(new Uint8Array(bytes.subarray(at, end)));
    at = end;
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

/** Set `file.answer(request, send)` to change what the file's own route gives. */
function served(bytes, chunkSize = 65_536) {
  const list = chunkListOf(bytes, chunkSize);
  const described = { media_type: 'audio/mpeg', sha256: sha256(bytes), size: bytes.length };
  const stream = { ...described, chunks: { root: sha256(list), size: chunkSize } };
  const wanted = { manifest: 'album', asset: { id: 'song', ...described, stream } };
  const file = { wanted, list, requests: [], answer: (_, send) => send() };
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, { headers, cache, signal }) => {
    signal?.throwIfAborted();
    if (url.pathname.endsWith('/chunks')) return new Response(await file.list);
    const [start, last] = headers.get('range')?.match(/\d+/g).map(Number) ?? [0, bytes.length - 1];
    const request = { url, start, end: last + 1, headers, cache, signal, time: Date.now() };
    const send = ({ content = bytes, ignoreRange = !headers.has('range'), ...options } = {}) =>
      new Response(bodyOf(ignoreRange ? content : content.subarray(start, last + 1), options), {
        status: ignoreRange ? 200 : 206,
      });
    return file.answer({ ...request, number: file.requests.push(request) }, send);
  });
  return file;
}

async function collect(parts) {
  const kept = [];
  try {
    for await (const part of parts) kept.push(part);
    return { bytes: Buffer.concat(kept) };
  } catch (error) {
    return { bytes: Buffer.concat(kept), error };
  }
}

/** Runs the work with a clock that jumps over each pause. */
async function withoutPauses(work) {
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask'] });
  let isDone = false;
  const result = work().finally(() => (isDone = true));
  result.catch(() => undefined);
  while (!isDone) {
    await new Promise(setImmediate);
    jest.advanceTimersByTime(20);
  }
  return result;
}

function bufferOf(file, options = {}) {
  const all = { signal: new AbortController().signal, onFailure: () => {}, ...options };
  return new ChunkBuffer(new Downloader(connection), streamOf(file.wanted), all);
}

const files = fc.record({
  size: fc.integer({ min: 1, max: 400 }),
  chunkSize: fc.integer({ min: 8, max: 64 }),
  partSize: fc.integer({ min: 5, max: 150 }),
  ignoreRange: fc.boolean(),
});

test('any range gives exactly its bytes, however the reply is split, and even if the server ignores ranges', () =>
  fc.assert(
    fc.asyncProperty(files, fc.nat(420), fc.nat(420), async (shape, start, length) => {
      const bytes = noise(shape.size);
      const file = served(bytes, shape.chunkSize);
      file.answer = (_, send) => send(shape);
      const range = { start, end: start + length };
      expect(await collect(streamVerified(connection, file.wanted, range))).toEqual({
        bytes: bytes.subarray(start, range.end),
      });
      expect(file.requests.filter((request) => request.start % shape.chunkSize !== 0)).toEqual([]);
    }),
    { seed },
  ));

test('a flipped bit or a missing end stops the bytes at the start of its chunk, after one more try', () =>
  fc.assert(
    fc.asyncProperty(files, fc.nat(), fc.boolean(), async (shape, place, isShort) => {
      const bytes = noise(shape.size);
      const at = place % shape.size;
      const file = served(bytes, shape.chunkSize);
      file.answer = (_, send) =>
        send({ ...shape, content: isShort ? bytes.subarray(0, at) : flipped(bytes, at) });
      const offset = at - (at % shape.chunkSize);
      const result = await collect(streamVerified(connection, file.wanted));
      expect(result.bytes).toEqual(bytes.subarray(0, offset));
      expect(result.error).toMatchObject({ name: 'IntegrityError', offset });
      expect(file.requests.map(({ start, cache }) => [start, cache])).toEqual([
        [0, 'default'],
        [offset, 'reload'],
      ]);
    }),
    { seed },
  ));

test('readers that jump about each get the chunk that they asked for', () =>
  fc.assert(
    fc.asyncProperty(
      files,
      fc.array(fc.array(fc.nat(), { maxLength: 6 }), { maxLength: 3 }),
      async (shape, readers) => {
        const bytes = noise(shape.size);
        const file = served(bytes, shape.chunkSize);
        file.answer = (_, send) => send(shape);
        const controller = new AbortController();
        const buffer = bufferOf(file, { signal: controller.signal });
        const read = async (places, turn) => {
          for (const at of places.map((place) => place % shape.size)) {
            const offset = at - (at % shape.chunkSize);
            const chunk = await buffer.chunkAt(at, turn);
            expect(Buffer.from(chunk.bytes)).toEqual(bytes.subarray(offset, offset + shape.chunkSize));
          }
        };
        await Promise.all(readers.map(read));
        controller.abort();
      },
    ),
    { seed, numRuns: 50 },
  ));

test('replies to a media element cover any range without a gap, and none crosses a MiB', () => {
  const offsets = fc.nat(5 * windowSize);
  fc.assert(
    fc.property(offsets, offsets, offsets, (start, length, beyond) => {
      const size = start + 1 + beyond;
      const end = Math.min(size, start + length + 1);
      let at = start;
      while (at < end) {
        const { range, headers } = planReply(`bytes=${at}-${start + length}`, size);
        expect(headers['content-range']).toBe(`bytes ${at}-${range.end - 1}/${size}`);
        expect(Math.floor((range.end - 1) / windowSize)).toBe(Math.floor(at / windowSize));
        at = range.end;
      }
      expect(at).toBe(end);
    }),
    { seed },
  );
});

test.each([
  ['bytes=0-1', 206, 0, 2],
  ['bytes=90-', 206, 90, 100],
  ['bytes=-30', 206, 70, 100],
  ['bytes=-300', 206, 0, 100],
  ['bytes=100-', 416, 0, 0],
  ['bytes=-0', 416, 0, 0],
  ['bytes=9-3', 200, 0, 100],
  ['bytes=0-1,5-6', 200, 0, 100],
  [null, 200, 0, 100],
])('Range: %s of 100 bytes is answered with %i', (header, status, start, end) => {
  expect(planReply(header, 100)).toMatchObject({ status, range: { start, end } });
});

test('a list that matches the bytes, and not the root, lets nothing through', async () => {
  const bytes = noise(100);
  const file = served(bytes, 16);
  file.list = chunkListOf(flipped(bytes, 50), 16);
  file.answer = (_, send) => send({ content: flipped(bytes, 50) });
  const result = await collect(streamVerified(connection, file.wanted));
  expect([result.bytes.length, result.error.name]).toEqual([0, 'IntegrityError']);
});

test('the first bytes are asked for before the list has come', async () => {
  const file = served(noise(100), 16);
  const { list } = file;
  file.list = new Promise((resolve) => (file.answer = (_, send) => (resolve(list), send())));
  expect(await collect(streamVerified(connection, file.wanted))).toEqual({ bytes: noise(100) });
});

test.each(['in chunks', 'as a whole'])('one bad transfer is mended by the next, %s', async (way) => {
  const bytes = noise(100);
  const file = served(bytes, 16);
  if (way === 'as a whole') delete file.wanted.asset.stream.chunks;
  file.answer = ({ number }, send) => send({ content: number === 1 ? flipped(bytes, 50) : bytes });
  expect(await collect(streamVerified(connection, file.wanted))).toEqual({ bytes });
});

test('an open stream waits out a cut, says so once, and goes on from the byte that it had reached', async () => {
  const bytes = noise(100);
  const file = served(bytes, 16);
  file.answer = ({ number }, send) => {
    if (number > 1 && number < 8) throw new TypeError('fetch failed');
    return send({ cutAfter: number === 1 ? 37 : Infinity });
  };
  const said = [];
  const events = { onProblem: ({ name }) => said.push(name), onResume: () => said.push('resumed') };
  const { close } = await withoutPauses(() => openStream(connection, { ...file.wanted, ...events }));
  close();
  expect([said, file.requests.at(-1).start]).toEqual([['ConnectionError', 'resumed'], 37]);
});

test('a connection that goes silent is given up and made again', async () => {
  const file = served(noise(100), 16);
  file.answer = ({ number, signal }, send) =>
    number > 1 ? send() : new Promise((_, reject) => signal.addEventListener('abort', reject));
  const result = await withoutPauses(() => collect(streamVerified(connection, file.wanted)));
  expect(result).toEqual({ bytes: noise(100) });
});

test('Retry-After is waited for, even by a seek', async () => {
  const file = served(noise(400), 16);
  file.answer = ({ number }, send) => (number > 1 ? send() : refusal(429, 'busy', { 'retry-after': '7' }));
  await withoutPauses(async () => {
    const buffer = bufferOf(file);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await buffer.chunkAt(320, 1);
  });
  const [first, second] = file.requests;
  expect(second.start).toBe(320);
  expect(second.time - first.time).toBeGreaterThanOrEqual(7000);
});

test.each([
  [409, 'replaced', {}, 1],
  [403, 'forbidden', {}, 1],
  [404, 'not_found', {}, 1],
  [401, 'unauthorized', {}, 1],
  [503, 'corrupt', {}, 1],
  [503, 'preparing', {}, 1],
  [503, 'unavailable', { 'retry-after': '3600' }, 1],
  [502, 'upstream', {}, 4],
])('%i %s ends the stream', async (status, code, headers, requests) => {
  const file = served(noise(100), 16);
  file.answer = () => refusal(status, code, headers);
  const { error } = await withoutPauses(() => collect(streamVerified(connection, file.wanted)));
  expect(error).toMatchObject({ name: 'PlatformError', status, code });
  expect(file.requests).toHaveLength(requests);
});

test('a token that has run out is asked for again, and is in no address', async () => {
  const file = served(noise(100), 16);
  let token = 'stale';
  file.answer = ({ headers }, send) => {
    token = 'renewed';
    return headers.get('authorization') === 'Bearer renewed' ? send() : refusal(401, 'unauthorized');
  };
  const result = await collect(streamVerified(async () => ({ ...connection, token }), file.wanted));
  expect(result).toEqual({ bytes: noise(100) });
  expect(file.requests.map(({ url }) => url.href).join()).not.toMatch(/stale|renewed/);
});

test('a refused token gives way to the next connection, and no other refusal does', async () => {
  const sent = [];
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, { headers }) => {
    sent.push(headers.get('authorization'));
    if (url.pathname.endsWith('/closed')) return refusal(403, 'forbidden');
    return headers.has('authorization') ? refusal(401, 'unauthorized') : Response.json({ id: 'album' });
  });
  const stale = { ...connection, token: 'stale', ifRefused: () => connection };
  expect(await fetchRelease(stale, 'album')).toEqual({ id: 'album' });
  await expect(fetchRelease(stale, 'closed')).rejects.toMatchObject({ status: 403 });
  expect(sent).toEqual(['Bearer stale', null, 'Bearer stale']);
});

test('a small file is fetched to its end unasked, a MiB at a time, and a seek goes first', async () => {
  const file = served(noise(3 * windowSize));
  await new Promise((resolve) => {
    const buffer = bufferOf(file, { onProgress: (fraction) => fraction === 1 && resolve() });
    void buffer.chunkAt(2.5 * windowSize, 2);
    void buffer.chunkAt(0, 1);
  });
  expect(file.requests.map(({ start, end }) => [start / windowSize, end / windowSize])).toEqual([
    [2.5, 3],
    [0, 1],
    [1, 2],
    [2, 2.5],
  ]);
});

test('of a large file little is fetched ahead, and little is kept', async () => {
  const file = served(Buffer.alloc(40 * windowSize), windowSize);
  file.answer = (_, send) => send({ partSize: windowSize });
  const fractions = [];
  const buffer = bufferOf(file, { onProgress: (fraction) => fractions.push(fraction) });
  for (let window = 0; window < 40; window++) {
    await buffer.chunkAt(window * windowSize, 1);
    await new Promise(setImmediate);
    expect(file.requests.length).toBeLessThanOrEqual(window + 2);
  }
  expect(Math.max(...fractions)).toBe(32 / 40);
});

test('a file that is too large to check as a whole is refused before a byte is fetched', async () => {
  const file = served(noise(100));
  file.wanted.asset.stream.size = 900e6;
  await expect(openStream(connection, file.wanted)).rejects.toMatchObject({
    name: 'TooLargeError',
    message: 'At 900 MB, this is too large to check before it plays. Open this page in another browser.',
  });
  expect(file.requests).toEqual([]);
});

test('fetchVerified reports a busy platform at once', async () => {
  const file = served(noise(100));
  file.answer = () => refusal(503, 'unavailable', { 'retry-after': '60' });
  const catalog = { manifests: [{ id: 'album', assets: [file.wanted.asset] }] };
  await expect(
    fetchVerified(connection, { manifest: 'album', asset: 'song', catalog }),
  ).rejects.toMatchObject({
    status: 503,
    retryAfter: 60,
  });
});

test('a platform with no route for one release is asked for only the pages around it', async () => {
  const ids = Array.from({ length: 900 }, (_, index) => `cat-${100 + index}`);
  const fetched = jest.spyOn(globalThis, 'fetch').mockImplementation(async ({ pathname, searchParams }) => {
    if (!pathname.endsWith('/catalog')) return refusal(404, 'not_found');
    const later = ids.filter((id) => id > searchParams.get('after'));
    const manifests = later.slice(0, 100).map((id) => ({ id }));
    return Response.json({ label: { id: 'owls' }, manifests, next: later.length > 100 ? 'more' : null });
  });
  expect(await fetchRelease(connection, 'cat-777')).toEqual({ id: 'cat-777', label: { id: 'owls' } });
  await expect(fetchRelease(connection, 'cat-20x')).rejects.toMatchObject({ status: 404 });
  await expect(fetchRelease(connection, 'No/Such')).rejects.toMatchObject({ status: 404 });
  expect(fetched).toHaveBeenCalledTimes(5);
});

test('a stream reports one play, which never fails, and none where the platform counts for itself', async () => {
  const file = served(noise(100));
  const stream = await openStream(connection, file.wanted);
  file.answer = () => refusal(404, 'not_found');
  stream.onPlaying();
  stream.onPlaying();
  await reportPlay(connection, { manifest: 'album', asset: { ...file.wanted.asset, stream: undefined } });
  await reportPlay(connection, {
    manifest: 'album',
    asset: { id: 'teaser', preview: file.wanted.asset },
    preview: true,
  });
  stream.close();
  const posts = fetch.mock.calls.filter(([, { method }]) => method === 'POST');
  expect(posts.map(([url]) => url.pathname.split('/assets/')[1])).toEqual([
    'song/plays',
    'teaser/preview/plays',
  ]);
});

test('a platform that is busy or out of reach has refused nothing', async () => {
  const file = served(noise(100));
  const codes = [];
  for (const status of [200, 429, 503, undefined, 401, 403, 404, 409]) {
    file.answer = () => (status ? new Response(null, { status }) : Promise.reject(new TypeError('cut')));
    codes.push((await findRefusal(connection, file.wanted))?.code ?? 'none');
  }
  expect(codes.join()).toBe('none,none,none,none,unauthorized,forbidden,not_found,replaced');
});

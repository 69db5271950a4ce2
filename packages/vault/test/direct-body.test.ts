import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { DirectBody } from '../src/adapters/http/direct-body.ts';
import { Transport } from '../src/adapters/http/transport.ts';

const body = randomBytes(3_000_000);
const head = `HTTP/1.1 200 OK\r\nContent-Length: ${body.length}\r\n\r\n`;

/** Reads, slowly at first, what a server sends in these pieces. */
async function download(pieces, { end = true } = {}) {
  const server = createServer(async (socket) => {
    await once(
      socket.on('error', () => {}),
      'data',
    );
    for (const piece of pieces) await sleep(10).then(() => socket.write(piece));
    if (end) socket.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const direct = new DirectBody();
    const response = await new Transport(end ? 60_000 : 1000, { debug() {} }).send(
      `http://127.0.0.1:${server.address().port}/`,
      { direct },
    );
    const chunks = [];
    for await (const chunk of direct.chunksOf(response)) {
      if (chunks.length < 3) await sleep(20);
      chunks.push(Buffer.from(chunk));
    }
    return Buffer.concat(chunks);
  } finally {
    server.close();
  }
}

test.each([
  ['headers, then the body', [head, body]],
  ['both at once, with bytes to spare', [Buffer.concat([Buffer.from(head), body, Buffer.from('extra')])]],
  ['headers in two parts', [head.slice(0, 20), head.slice(20), body]],
  ['an interim reply first', ['HTTP/1.1 103 Early Hints\r\n\r\n', head, body]],
  [
    'a chunked body',
    [
      `HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n${body.length.toString(16)}\r\n`,
      body,
      '\r\n0\r\n\r\n',
    ],
  ],
])('the exact bytes come from %s', async (_, pieces) => {
  expect((await download(pieces)).equals(body)).toBe(true);
});

test('a body that is cut short, or falls silent, is a failure', async () => {
  await expect(download([head, body.subarray(1)])).rejects.toThrow(/aborted|closed early/);
  await expect(download([head, body.subarray(1)], { end: false })).rejects.toThrow(/silent/);
});

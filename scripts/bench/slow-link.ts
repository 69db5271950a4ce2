// A slow line on loopback. It is below HTTP, so every request of a browser crosses it, whoever makes it.
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Line {
  bitsPerSecond: number;
  roundTripMs: number;
}

/** Small, so that connections take turns on the line as packets would. */
const sliceSize = 8192;

async function sleepUntil(time: number): Promise<void> {
  const wait = time - performance.now();
  if (wait > 0) await sleep(wait);
}

/** Listens in front of `target`. All connections share the bandwidth, and a new one costs a round trip. */
export async function startSlowLink(
  target: string,
  { bitsPerSecond, roundTripMs }: Line,
): Promise<{ url: string; close(): void }> {
  const sockets = new Set<Socket>();

  /** One direction of the line. */
  function lane(): (from: Socket, to: Socket, opensAt: number) => Promise<void> {
    let freeAt = 0;
    return async (from, to, opensAt) => {
      // A chain, since timers of different lengths may fire out of order.
      let delivered = Promise.resolve();
      await sleepUntil(opensAt);
      for await (const data of from.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        for (let at = 0; at < data.length && !to.destroyed; at += sliceSize) {
          const slice = data.subarray(at, at + sliceSize);
          const startsAt = Math.max(freeAt, performance.now());
          freeAt = startsAt + (slice.length * 8000) / bitsPerSecond;
          const arrivesAt = freeAt + roundTripMs / 2;
          delivered = delivered.then(() => sleepUntil(arrivesAt)).then(() => void to.write(slice));
          // Waking before the line is free again keeps a late timer from leaving it idle.
          await sleepUntil(startsAt);
        }
        if (to.destroyed) return;
      }
      await delivered;
    };
  }

  const [up, down] = [lane(), lane()];
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: '127.0.0.1', port: Number(new URL(target).port), noDelay: true });
    const hangUp = (): void => [near, far].forEach((socket) => socket.destroy());
    for (const socket of [near, far]) sockets.add(socket.on('error', hangUp));
    const opensAt = performance.now() + roundTripMs;
    Promise.race([up(near, far, opensAt), down(far, near, opensAt)]).then(hangUp, hangUp);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

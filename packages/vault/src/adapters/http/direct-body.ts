// Node's HTTP client allocates two new buffers for every 64 KiB that it receives, which on a large download
// costs twice what hashing does and 100 MiB of garbage. This gives it the headers alone, and takes the body
// straight from the socket into a few blocks that are used again. Any unusual reply is left to Node whole.
import type { IncomingMessage } from 'node:http';
import type { OnReadOpts, Socket } from 'node:net';

const blockSize = 256 * 1024;
const mostBlocksWaiting = 2;

/** The length of a plain 200 or 206 reply's body, and where it starts, if `first` holds all of its headers. */
function plainBodyOf(first: Buffer): { start: number; length: number } | undefined {
  const start = first.indexOf('\r\n\r\n') + 4;
  const headers = first.toString('latin1', 0, start);
  const length = Number(/\r\ncontent-length: *(\d+)\r\n/i.exec(headers)?.[1]);
  const isPlain = /^HTTP\/1\.1 20[06] /.test(headers) && !/\r\ntransfer-encoding:/i.test(headers);
  return isPlain && length > 0 ? { start, length } : undefined;
}

export class DirectBody {
  private socket?: Socket;
  private state: 'undecided' | 'direct' | 'left to Node' = 'undecided';
  private remaining = 0;
  private readonly waiting: Buffer[] = [];
  private readonly spare: Buffer[] = [];
  private wake?: () => void;

  /** For the request's options. Its connection must be a new one, and serves no other request. */
  readonly onread: OnReadOpts = {
    buffer: () => this.spare.pop() ?? Buffer.allocUnsafeSlow(blockSize),
    callback: (count, block) => this.receive(Buffer.from(block.buffer, 0, count)),
  };

  attach(socket: Socket): void {
    this.socket = socket.on('close', () => this.wake?.());
  }

  /** A chunk is valid only until the next one is asked for. */
  async *chunksOf(response: IncomingMessage): AsyncGenerator<Buffer> {
    if (this.state !== 'direct') {
      yield* response as AsyncIterable<Buffer>;
      return;
    }
    // Node never sees the body, so it takes the connection's end for an error even when all has arrived.
    response.on('error', () => undefined);
    try {
      while (this.remaining > 0 || this.waiting.length > 0) {
        const chunk = this.waiting.shift();
        if (chunk) {
          yield chunk;
          this.spare.push(Buffer.from(chunk.buffer));
          continue;
        }
        if (this.socket?.destroyed !== false) throw response.errored ?? new Error('closed early');
        this.socket.resume();
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      response.destroy();
    }
  }

  /** False pauses the socket. */
  private receive(bytes: Buffer): boolean {
    let start = 0;
    if (this.state === 'undecided') {
      const body = plainBodyOf(bytes);
      this.state = body ? 'direct' : 'left to Node';
      [start, this.remaining] = [body?.start ?? 0, body?.length ?? 0];
      if (body) this.socket?.push(Buffer.from(bytes.subarray(0, start)));
    }
    if (this.state === 'left to Node') {
      this.spare.push(Buffer.from(bytes.buffer));
      return this.socket?.push(Buffer.from(bytes)) ?? false;
    }
    const chunk = bytes.subarray(start, start + this.remaining);
    this.remaining -= chunk.length;
    this.waiting.push(chunk);
    this.wake?.();
    return this.waiting.length < mostBlocksWaiting;
  }
}

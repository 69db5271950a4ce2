// Buffers for reading cached files. With a new one for each read, the garbage collector halves the throughput.
import { Buffer } from 'node:buffer';
import { readSize } from './store.ts';

const maxSpare = 64;
const spare: Buffer[] = [];
const lent = new WeakMap<ArrayBufferLike, Buffer>();

/** It need not be given back. */
export function borrowBuffer(): Buffer {
  const buffer = spare.pop() ?? Buffer.allocUnsafeSlow(readSize);
  lent.set(buffer.buffer, buffer);
  return buffer;
}

/** For the last user of `chunk` to call. Does nothing unless it is part of a borrowed buffer. */
export function giveBack(chunk: Uint8Array): void {
  const buffer = lent.get(chunk.buffer);
  lent.delete(chunk.buffer);
  if (buffer && spare.length < maxSpare) spare.push(buffer);
}

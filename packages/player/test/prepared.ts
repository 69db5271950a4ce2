// Records as `prepare` leaves them, for the tests that need no ffmpeg and no git.
import { createHash } from 'node:crypto';
import { chunkSize } from '@label-vault/protocol';

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

export function chunkListOf(bytes, size = chunkSize) {
  const hashes = [];
  for (let at = 0; at < bytes.length; at += size) hashes.push(sha256(bytes.subarray(at, at + size)));
  return Buffer.from(hashes.join(''), 'hex');
}

/** The `prepared.master` of an asset whose listening copy is `bytes`. Chromium plays a WAV as well as an MP3. */
export function preparedCopy(label, id, bytes, extension = 'wav') {
  const list = chunkListOf(bytes);
  return {
    copy: label.store('copies', id, bytes, 'master', extension),
    chunks: { root: sha256(list), stored: label.store('copies', id, list, 'master', 'chunks') },
  };
}

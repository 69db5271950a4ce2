import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const checksumsFile = 'SHA256SUMS';

export const checksumOf = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');

/** Every other file of the folder, in the form that `sha256sum -c` reads. */
export function checksumsOf(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name !== checksumsFile && statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort()
    .map((name) => `${checksumOf(join(folder, name))}  ${name}\n`)
    .join('');
}

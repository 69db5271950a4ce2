// RFC 8493's "complete" and "valid", with none of the product's code. It checks all that bagit-python does, and
// is stricter where a bag could fail on another disk.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from './label.ts';

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

const textOf = (bag, name) =>
  new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(join(bag, name)));
const linesOf = (bag, name) => textOf(bag, name).replace(/\n$/, '').split('\n');

function checkList(bag, list, isPayload, faults) {
  const paths = [];
  for (const line of linesOf(bag, list)) {
    const [, hash, path] = /^([0-9a-f]{64})[ \t]+(\S(?:.*\S)?)$/.exec(line) ?? [];
    if (!path || /[%\\]|^[/~*]|(^|\/)\.\.?\//.test(path) || path.startsWith('data/') !== isPayload) {
      faults.push(`${list} has the line ${JSON.stringify(line)}`);
      continue;
    }
    if (!existsSync(join(bag, path))) faults.push(`${path} is listed and absent`);
    else if (sha256(readFileSync(join(bag, path))) !== hash) faults.push(`${path} has another hash`);
    paths.push(path);
  }
  const folded = new Set(paths.map((path) => path.normalize().toLowerCase()));
  if (folded.size < paths.length) faults.push(`${list} has a path twice`);
  return paths;
}

/** Empty for a valid bag. */
export function faultsOfBag(bag) {
  const absent = ['bagit.txt', 'data', 'manifest-sha256.txt'].filter((name) => !existsSync(join(bag, name)));
  if (absent.length > 0) return absent.map((name) => `${name} is absent`);

  const faults = [];
  if (textOf(bag, 'bagit.txt') !== 'BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n') {
    faults.push('bagit.txt is not the declaration');
  }
  const listed = checkList(bag, 'manifest-sha256.txt', true, faults);
  const payload = filesIn(join(bag, 'data')).map((name) => `data/${name}`);
  faults.push(...payload.filter((path) => !listed.includes(path)).map((path) => `${path} is not listed`));
  if (existsSync(join(bag, 'tagmanifest-sha256.txt'))) {
    const tags = checkList(bag, 'tagmanifest-sha256.txt', false, faults);
    if (!tags.includes('manifest-sha256.txt')) faults.push('the tag list lacks the payload list');
  }

  const info = existsSync(join(bag, 'bag-info.txt')) ? linesOf(bag, 'bag-info.txt') : [];
  const bytes = payload.reduce((sum, path) => sum + statSync(join(bag, path)).size, 0);
  for (const line of info) {
    const isWrongSum = /^payload-oxum:/i.test(line) && line !== `Payload-Oxum: ${bytes}.${payload.length}`;
    if (isWrongSum || !/^([^\s:]([^:]*[^\s:])?: |[ \t])/.test(line)) faults.push(`bag-info.txt has ${line}`);
  }
  return faults;
}

/** Returns the paths under data/. */
export function expectValidBag(bag) {
  expect(faultsOfBag(bag)).toEqual([]);
  return filesIn(join(bag, 'data'));
}

/** The hash of every file under data/. */
export const hashesIn = (bag) =>
  filesIn(join(bag, 'data')).map((name) => sha256(readFileSync(join(bag, 'data', name))));

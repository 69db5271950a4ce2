// ncc's own `license` option leaves packages out, so the notices are made from the files in each bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './freshness.ts';

const read = (...path: string[]): string =>
  readFileSync(join(...path), 'utf8')
    .replaceAll('\r', '')
    .trim();
const mitTerms = read(root, 'LICENSE').replace(/^[^]*(?=Permission is hereby granted)/, '');

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(read(folder, 'package.json')) as Record<
    string,
    unknown
  >;
  const title = `==== ${[name, version, license].join(' ')}`;
  const files = readdirSync(folder).filter((file) => /^((un)?licen[cs]e|copying|notice)/i.test(file));
  if (files.length > 0) return [title, ...files.sort().map((file) => read(folder, file))].join('\n\n');
  if (license !== 'MIT' || !author) {
    throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
  }
  return `${title}\n\nThe package has no licence file. It names MIT, and the author ${JSON.stringify(author)}.\n\n${mitTerms}`;
}

/** The licence and notice files of each npm package that one of `files` belongs to. */
export function licensesOf(files: string[]): string {
  const packageFolder = /^.*[\\/]node_modules[\\/](@.+?[\\/])?[^\\/]+/;
  const folders = new Set(files.flatMap((file) => packageFolder.exec(file)?.[0] ?? []));
  return `${[...folders].map(noticeOf).sort().join('\n\n')}\n`;
}

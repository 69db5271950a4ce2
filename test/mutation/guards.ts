// Reads guards.yml, and finds each guard's code and test by their text, wherever they are today.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Matches `code` however Prettier wraps it. */
function looseSource(code) {
  const tokens = code.match(/\w+|\S/g) ?? [];
  return tokens.map((token) => (')]}'.includes(token) ? ',?\\s*' : '') + escaped(token)).join('\\s*');
}

function mutate(sources, { code, with: replacement = 'false' }) {
  const parts = code.split(/[«»]/);
  if (parts.length !== 3) throw new Error('Its code needs one part between « and ».');
  const [before, guard, after] = parts.map(looseSource);
  const pattern = new RegExp(`${before && `${before}\\s*`}(${guard})\\s*${after}`, 'dg');
  const found = sources.flatMap(({ path, text }) =>
    [...text.matchAll(pattern)].map(({ indices: [, [start, end]] }) => ({
      source: path,
      mutated: text.slice(0, start) + replacement + text.slice(end),
    })),
  );
  if (found.length !== 1) throw new Error(`The source has this ${found.length} times, not once: ${code}`);
  return found[0];
}

function findTest(tests, { test, case: variant = '' }) {
  const found = tests.filter(({ text }) => text.includes(test));
  if (found.length !== 1) throw new Error(`${found.length} test files have this title, not one: ${test}`);
  return { testFile: found[0].path, testPattern: `(?=.*${escaped(test)})(?=.*${escaped(variant)})` };
}

/** `paths` are the project's files. An entry that no longer fits them goes to `problems`. */
export function readGuards(root, paths) {
  const read = (pattern) =>
    paths
      .filter((path) => pattern.test(path))
      .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));
  const sources = read(/^(actions|packages)\/(?!sandbox\/|testing\/)[^/]+\/src\/.*\.ts$/);
  const tests = read(/\.test\.ts$/);

  const guards = [];
  const problems = [];
  const table = parse(readFileSync(new URL('guards.yml', import.meta.url), 'utf8'));
  for (const [rule, entries] of Object.entries(table)) {
    for (const [title, entry] of Object.entries(entries)) {
      const name = `${rule}: ${title}`;
      try {
        guards.push({ name, survives: entry.survives, ...mutate(sources, entry), ...findTest(tests, entry) });
      } catch (error) {
        problems.push(`${name}\n  ${error.message}`);
      }
    }
  }
  return { guards, problems };
}

import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { expandHome } from '../src/home-folder.ts';

test('a ~ that the shell has left is the home folder', () => {
  expect(resolve(expandHome('~'))).toBe(homedir());
  expect(resolve(expandHome('~/Masters'))).toBe(join(homedir(), 'Masters'));
});

test.each(['~$catalogue.csv', './~/Masters', 'Masters/~'])('%s stays as typed', (path) => {
  expect(expandHome(path)).toBe(path);
});

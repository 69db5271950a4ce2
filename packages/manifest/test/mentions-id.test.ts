import { catalogPaths, mentionsId, memorySource, readCatalogFile } from '../src/index.ts';
import { catalogText } from './samples.ts';

test.each([
  ['id: album\ntitle: "never closed', true, true],
  ['schema: 1\r\nID: "album"\r\n', true, true],
  ['id album', true, false],
  ['id: album # a note', false, true],
  ['{ "id": "album", title: [', false, true],
  ['id: other\nassets:\n  - id: album\n', false, true],
  ['id: album-2', false, false],
  ['id: my-album', false, false],
  ['paid: album', false, false],
  ['title: album', false, false],
])('%j has the id at the top level: %s, anywhere: %s', (text, topLevel, anywhere) => {
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ]) {
    expect(mentionsId(bytes, 'album', 'top level')).toBe(topLevel);
    expect(mentionsId(bytes, 'album', 'anywhere')).toBe(anywhere);
  }
});

test.each(catalogPaths)('the catalogue is read from %s', (path) => {
  expect(readCatalogFile(memorySource(new Map([[path, Buffer.from(catalogText)]]))).path).toBe(path);
});

import { encodeText } from '../src/index.ts';
import { assetOf, load, manifestOf, onlyProblem, withAsset, withHeader } from './samples.ts';

const clean = withAsset(
  'title: Café “Noir” – Été',
  'visibility: bumped_only',
  'explicit: true',
  'rights_holder: Œuvre',
);
const expected = manifestOf.bind(null, clean);

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${clean}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['UTF-16 with no BOM', Buffer.from(clean, 'utf16le')],
  [
    'Windows-1252',
    Buffer.from(
      clean.replace('“', '\x93').replace('”', '\x94').replace('–', '\x96').replace('Œ', '\x8c'),
      'latin1',
    ),
  ],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  [
    'capitals and hyphens',
    clean
      .replace('title: Caf', 'Title: Caf')
      .replace('bumped_only', 'Bumped-Only')
      .replace('rights_holder', 'Rights Holder'),
  ],
  ['yes', clean.replace('true', 'yes')],
  ['a closing document mark', `${clean}---\n`],
])('%s gives the same result as the clean form', (_, content) => {
  expect(manifestOf(content)).toEqual(expected());
});

test('.yaml is as good as .yml', () => {
  const { manifests, problems } = load({ 'manifests/releases/album.yaml': clean });
  expect(problems).toEqual([]);
  expect(manifests[0].listed).toBe(true);
});

test.each([
  [
    'Cyrillic in Windows-1251',
    Buffer.concat([
      Buffer.from(withAsset('title: ').trimEnd() + ' '),
      Buffer.from([0xcf, 0xe5, 0xf1, 0xed, 0xff]),
    ]),
  ],
  [
    'UTF-8 mixed with Windows-1252',
    Buffer.concat([
      Buffer.from(withAsset('title: é')),
      encodeText({ text: '# é', encoding: 'windows-1252', bom: false }),
    ]),
  ],
])('%s is refused, not misread', (_, content) => {
  expect(onlyProblem(content)).toMatchObject({ line: 6, remedy: expect.stringContaining('UTF-8') });
});

test.each([
  ['2026/03/06', '2026-03-06'],
  ['6 March 2026', '2026-03-06'],
  ['March 6th, 2026', '2026-03-06'],
  ['06-Mar-2026', '2026-03-06'],
  ['2026-3-6', '2026-03-06'],
  ['20260306', '2026-03-06'],
  ['2026-03-06 00:00:00', '2026-03-06'],
  ['25/12/2026', '2026-12-25'],
  ['12/25/2026', '2026-12-25'],
  ['March 2026', '2026-03'],
  ['2026', '2026'],
  ['2024-02-29', '2024-02-29'],
  ['2024-04-01', '2024-04-01'],
])('release_date: %s', (typed, date) => {
  expect(manifestOf(withHeader(`release_date: ${typed}`)).release_date).toBe(date);
});

test.each([
  ['available_from', '2026-03-06 9:30 pm +0100', '2026-03-06T21:30:00+01:00'],
  ['available_from', '6 March 2026 00:00 UTC', '2026-03-06T00:00:00Z'],
  ['isrc', 'US-S1Z-99-00001', 'USS1Z9900001'],
  ['isrc', 'uss1z9900001', 'USS1Z9900001'],
  ['iswc', 'T-034.524.680-1', 'T0345246801'],
  ['format', '.WAV', 'wav'],
  ['track', '01', 1],
])('%s: %s', (field, typed, value) => {
  expect(assetOf('title: X', `${field}: ${typed}`)[field]).toBe(value);
});

test.each(['00036000291452', '4006381333931', '96385074'])('the barcode %s is accepted', (upc) => {
  expect(manifestOf(withHeader(`upc: ${upc}`)).upc).toBe(upc);
});

test("a contributor's codes and known role are made regular; their own role is kept", () => {
  const credits = [
    'contributors:',
    '  - { name: A, role: Producer, isni: 0000 0001 2146 438X, ipi: 123456789 }',
    '  - { name: B, role: Tape Op }',
  ];
  expect(assetOf('title: X', ...credits).contributors).toEqual([
    { name: 'A', role: 'producer', isni: '000000012146438X', ipi: '00123456789' },
    { name: 'B', role: 'Tape Op' },
  ]);
});

test.each([
  [withHeader('upc: 036000291453'), 'check digit'],
  [withHeader('upc: 3.6E+10'), 'spreadsheet'],
  [withHeader('release_date: 2026-02-29'), 'not a date in the calendar'],
  [withHeader('release_date: 6/3/26'), 'four-digit year'],
  [withAsset('title: X', 'available_from: 2026-03-06 10:00 CET'), 'no offset'],
  [withAsset('title: X', 'available_from: 2026-03-06T25:00:00Z'), 'not a day and a time'],
  [withAsset('title: X', 'isrc: US-S1Z-99-0001'), 'not an ISRC'],
  [withAsset('title: X', 'iswc: T-034.524.680-2'), 'check digit'],
  [withAsset('title: X', 'contributors: [{ name: A, role: b, isni: 0000000121464381 }]'), 'check digit'],
  [
    withAsset('title: X', 'stored: { sha256: abc, size: 1, github_asset_id: 1, release_tag: t, name: n }'),
    'SHA-256',
  ],
  [withAsset('title: X', 'disc: 100000'), 'more than 9999'],
  [withAsset('title: "a\\0b"'), 'U+0000'],
  [withAsset('title: "a\\ud800b"'), 'U+D800'],
  [withAsset('title: X', 'contributors: [Somebody]'), 'named fields'],
  [withHeader('__proto__: x'), 'not a field'],
  [withHeader('---', 'id: other'), 'second document'],
  ['', 'no fields'],
])('a wrong value is refused: %#', (text, cause) => {
  expect(onlyProblem(text).cause).toContain(cause);
});

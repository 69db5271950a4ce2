// The words that a person reads when a limit is mistyped, blank or in the wrong place.
import { editManifest, formatProblem, readDownload, readMoment, readVisibility } from '../src/index.ts';
import { catalogText, load, manifestOf, onlyProblem, path, read, withAsset, withHeader } from './samples.ts';

const moment = '2027-03-06T00:00:00Z';
const problemOf = (...lines) => onlyProblem(withAsset('title: One', ...lines));
const inBraces = (fields) => withHeader('assets:', `  - { id: one, title: One, ${fields} }`);

describe('a choice that is not one', () => {
  test('private and no are mended to the values that give nothing', () => {
    const { problems } = read(withAsset('title: One', 'visibility: private', 'download: no'));
    expect(problems).toMatchObject([
      { line: 7, mended: 'visibility: label_only', remedy: expect.stringContaining('only your team') },
      { line: 8, mended: 'download: disabled', remedy: expect.stringContaining('play, but not save') },
    ]);
  });

  test.each([
    [readVisibility, 'pulbic', 'public'],
    [readVisibility, 'bumped', 'bumped_only'],
    [readVisibility, 'unpublic', 'label_only'],
    [readVisibility, 'public?', 'label_only'],
    [readDownload, 'allow', 'allowed'],
    [readDownload, 'disallowed', 'disabled'],
    [readDownload, 'requires no bump', 'disabled'],
  ])('%p takes %s for %s', (reader, typed, suggestion) => {
    expect(reader(typed).suggestion).toBe(suggestion);
  });

  test('typed as a block of text, it is mended without the line below', () => {
    expect(problemOf('visibility: >', '  private', 'file: one.wav').mended).toBe('visibility: label_only');
  });

  test('a far-fetched type is not offered', () => {
    expect(onlyProblem(withHeader('type: mixtape')).mended).toBeUndefined();
  });
});

describe('a moment with no offset', () => {
  test('is kept whole when a comma splits it between braces', () => {
    const { problems } = read(inBraces('available_from: March 6, 2027 09:00 EST'));
    expect(problems.at(-1).mended).toContain('available_from: "March 6, 2027 09:00 EST"');
  });

  test.each([
    ['2027-03-06 09:00 EST', '2027-03-06T09:00:00-05:00'],
    ['2027-03-06T00:00 Europe/Berlin', '2027-03-06T00:00:00+01:00'],
    ['2027-07-06T00:00 europe/berlin', '2027-07-06T00:00:00+02:00'],
    ['2027-03-14 12:30 America/New York', '2027-03-14T12:30:00-04:00'],
    ['6 July 2027 9pm (BST)', '2027-07-06T21:00:00+01:00'],
    ['2027-03-06 Asia/Kolkata', '2027-03-06T00:00:00+05:30'],
    ['2027-03-06 UTC', moment],
  ])('%s is mended to %s', (typed, mended) => {
    expect(problemOf(`available_from: ${typed}`).mended).toBe(`available_from: ${mended}`);
  });

  test.each([
    ['2027-03-06 09:00 IST', /:00\+00:00 or .*\+02:00 or .*\+05:30\.$/],
    ['2027-03-06 09:00 CST', /:00-06:00 or .*\+08:00\.$/],
    ['2027-07-06 09:00 EST', /:00-05:00 or .*-04:00\.$/],
    ['2027-10-31 02:30 Europe/Berlin', /:00\+02:00 or .*\+01:00\.$/],
    ['2027-03-28 02:30 Europe/Berlin', /:00\+01:00 or .*\+02:00\.$/],
    ['2027-07-06', /2027-07-06T00:00:00\+02:00 in Berlin, 2027-07-06T00:00:00-04:00 in New York/],
    ['2027-03-06 09:00 Etc/GMT+5', /not a known time zone/],
    ['2027-03-06 09:00 Europe/Atlantis', /not a known time zone/],
    ['03/06/2027 09:00Z', /2027-06-03 or 2027-03-06/],
  ])('%s is left to the person', (typed, words) => {
    const { cause, remedy, suggestion } = readMoment(typed);
    expect(`${cause} ${remedy}`).toMatch(words);
    expect(suggestion).toBeUndefined();
  });
});

describe('a blank limit', () => {
  const blanks = ['', '# to come', '~', 'null'];
  const lines = [
    ...[...blanks, '""', '|'].map((blank) => ['available_from', `available_from: ${blank}`]),
    ...[...blanks, '{}'].map((blank) => ['bump', `bump: ${blank}`]),
    ...['enabled', 'max_per_holder', 'max_total', 'expires_at'].flatMap((name) => [
      [name, `bump:\n      ${name}: # to come`],
      [name, `bump: { ${name}: "" }`],
      [name, `bump: { ${name} }`],
    ]),
  ];
  const filledIn = {
    available_from: moment,
    bump: { enabled: false, max_per_holder: 1, max_total: 2, expires_at: moment },
  };

  test.each(lines)('%s in %j is an objection, and can be filled in', (name, line) => {
    const text = withAsset('title: One', line, 'file: one.wav');
    const { manifests, problems, objections } = read(text);
    expect(problems).toEqual([]);
    expect(objections).toMatchObject([{ cause: `${name} has no value, so it holds nothing back.` }]);
    expect(manifests[0].assets).toMatchObject([{ id: 'opening', file: 'one.wav' }]);

    const edit = (change) =>
      Buffer.from(
        editManifest(path, Buffer.from(text), ({ assets }) => Object.assign(assets[0], change)),
      ).toString();
    expect(edit({ visibility: 'label_only' })).toBe(`${text}    visibility: label_only\n`);
    expect(read(edit(filledIn))).toMatchObject({ objections: [], manifests: [{ assets: [filledIn] }] });
    expect(edit(filledIn).includes('# to come')).toBe(text.includes('# to come'));
  });

  test('in defaults it is told how to hold the release back meanwhile', () => {
    const text = withHeader('defaults:', '  visibility: public', '  available_from: # date to come');
    expect(read(text).objections).toMatchObject([
      { severity: 'error', line: 6, remedy: expect.stringContaining('put `visibility: label_only`') },
    ]);
  });

  test('in the catalogue it is an objection too', () => {
    const catalog = catalogText.replace('defaults:', 'defaults:\n  available_from:');
    expect(load({ 'manifests/catalog.yml': catalog })).toMatchObject({
      problems: [],
      objections: [{ file: 'manifests/catalog.yml', line: 4 }],
    });
  });

  test('is reported in the same run as an error that stops the reading', () => {
    const { problems } = read(withAsset('title: One', 'available_from:', 'isrc: x', 'x-private: yes'));
    expect(problems.map(({ line, severity }) => `${line} ${severity}`)).toEqual([
      '7 error',
      '8 error',
      '9 warning',
    ]);
  });

  test('is not hidden by any number of warnings', () => {
    const notes = Array(600).fill('  - visibility: label_only');
    expect(read(withHeader('x-notes:', ...notes)).objections).toEqual([]);
    expect(read(withHeader('x-notes:', ...notes, 'defaults: { bump: }')).objections).toHaveLength(1);
  });
});

describe('a limit in text or notes', () => {
  test.each([
    [
      withHeader('description: |', '  Notes.', '  defaults:', '    visibility: label_only'),
      7,
      'part of description',
    ],
    [withHeader('description: >', '  Notes.', `  available_from: ${moment}`), 6, 'part of description'],
    [withHeader('description: "Notes.', '  Download: no"'), 5, 'part of description'],
    [withAsset('title: One', '  embargo 2027-03-06'), 7, 'part of title'],
    [withAsset('title: One', '  bump:{max_total:3}'), 7, 'part of title'],
    [inBraces('version: Demo visibility:label_only'), 5, 'part of version'],
    [
      withAsset('title: One', 'x-notes:', '  sample: not cleared', '  visibility: label_only'),
      9,
      'your own x-notes',
    ],
    [withAsset('title: One', 'x-notes: |', '  Not cleared.', '  download: disabled'), 9, 'your own x-notes'],
    [withAsset('title: One', `x-embargo: ${moment}`), 7, 'the field for it is available_from'],
    [withHeader('x-hold-until: 6 March 2027'), 4, 'the field for it is available_from'],
    [withHeader('x-do-not-publish: yes'), 4, 'the field for it is visibility'],
    [withHeader('x-visibility: label_only'), 4, 'the field for it is visibility'],
  ])('%j draws a warning', (text, line, words) => {
    const { manifests, problems, objections } = read(text);
    expect(problems).toMatchObject([{ severity: 'warning', line }]);
    expect(formatProblem(problems[0])).toContain('holds nothing back');
    expect(formatProblem(problems[0])).toContain(words);
    expect([manifests.length, objections]).toEqual([1, []]);
  });

  test.each([
    withHeader('description: |', '  Download: at our shop', '  Available from 6 March 2027.', '  Jump: yes'),
    withHeader('description: "Visibility: none"'),
    withHeader('x-locked: &locked { visibility: label_only }', 'defaults: *locked'),
    withAsset('title: One', 'x-download-code: 1234', 'x-promo: { download: https://example.com }'),
    withAsset('title: One', `available_from: ${moment}`, 'x-embargo: agreed with the press'),
  ])('%j draws none', (text) => {
    expect(manifestOf(text).id).toBe('album');
  });

  test.each([
    withAsset('title: One visibility: label_only'),
    withAsset('title: One', 'x-notes:', '\t\t\tvisibility: label_only'),
    inBraces('visibility label_only'),
    inBraces('private'),
  ])('%j is not mended into them', (text) => {
    const { manifests, problems } = read(text);
    expect(manifests).toEqual([]);
    expect(problems.flatMap(({ mended }) => mended ?? [])).toEqual([]);
    expect(problems.at(-1).remedy).toMatch(/a field of its own|You may want visibility/);
  });
});

describe('a key that is not a field there', () => {
  test('is told where it belongs', () => {
    const text = withAsset(
      'title: One',
      `embargo: ${moment}`,
      'max_total: 5',
      'preview:',
      `  available_from: ${moment}`,
    );
    const { problems } = read(`${text}visibility: label_only\n`);
    expect(problems.map(({ remedy, mended }) => mended ?? remedy)).toEqual([
      `available_from: ${moment}`,
      'max_total belongs under `bump`, which goes under `defaults` or on an asset.',
      'available_from belongs under `defaults`, or on an asset.',
      'visibility belongs under `defaults`, or on an asset.',
    ]);
  });

  test.each([
    ['private: yes', 'You may want visibility'],
    [`available_until: ${moment}`, 'keeps it from fans until a moment'],
    [
      `sperrfrist: ${moment}`,
      'Only visibility, download, playback, available_from and bump hold anything back',
    ],
    ['bump: { disabled: true }', 'The fields here are: enabled,'],
  ])('%s is offered neither a line nor x-', (line, words) => {
    const { remedy, mended } = problemOf(line);
    expect(remedy).toContain(words);
    expect(remedy).not.toContain('x-');
    expect(mended).toBeUndefined();
  });

  test('a note of your own is offered x-, and no far-fetched field', () => {
    const { remedy, mended } = problemOf('mood: dark');
    expect(remedy).toContain('start it with x-');
    expect(mended).toBeUndefined();
  });

  test('a block that is given twice is to be joined', () => {
    const text = withHeader('defaults: { visibility: label_only }', 'defaults: { rights_holder: X }');
    expect(formatProblem(onlyProblem(text))).toMatch(
      /Join the two into one, so that nothing in either is lost\.$/,
    );
  });
});

test.each([
  ['albun', 'Correct the path or take it off the list. The nearest is manifests/releases/album.yml.'],
  ['demos', 'Correct the path or take it off the list.'],
])('a listed manifest %s that is not there', (name, remedy) => {
  const catalog = catalogText.replace('releases/*.yml', `releases/${name}.yml`);
  expect(load({ 'manifests/catalog.yml': catalog, [path]: withHeader() }).problems[0].remedy).toBe(remedy);
});

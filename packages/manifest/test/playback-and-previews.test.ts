import { editManifest, searchCatalog, slotsOf } from '../src/index.ts';
import { assetOf, manifestOf, onlyProblem, path, read, stored, withAsset, withHeader } from './samples.ts';

const block = (duration) => `stored: ${JSON.stringify({ ...stored(), duration })}`;
const starting = (typed, ...others) => withAsset('title: T', 'preview:', `  start: ${typed}`, ...others);
const remarksOn = (text) => {
  const { problems, objections } = read(text);
  return [...problems, ...objections];
};

describe('preview.start', () => {
  test.each([
    '65',
    '1:05',
    '01:05',
    '"1:05"',
    '0:01:05',
    '65s',
    '65 sec',
    '65.0',
    '1m05s',
    '1 min 5 s',
    "1'05",
  ])('%s is 65 seconds', (typed) => expect(manifestOf(starting(typed)).assets[0].preview_start).toBe(65));

  test.each([
    ['1.05', /Write 1:05 for the first, or 1.05s/, undefined],
    ['1,05', /Write 1:05 for the first, or 1.05s/, undefined],
    ['0:65', /more than 59 seconds/, 'start: 1:05'],
    ['1:05-1:35', /a range/, 'start: 1:05'],
    ['1:5', /not a point in a track/, undefined],
    ['-5', /not a point in a track/, undefined],
    ['chorus', /not a point in a track/, undefined],
    ['', /start has no value/, undefined],
  ])('"%s" is an error on its line', (typed, words, mended) => {
    const problem = onlyProblem(starting(typed));
    expect(`${problem.cause} ${problem.remedy}`).toMatch(words);
    expect([problem.line, problem.mended?.trim()]).toEqual([8, mended]);
  });

  test.each([
    ['preview: 1:05', 'preview: { start: 1:05 }'],
    ['preview: clip.mp3', 'preview: { file: "clip.mp3" }'],
  ])('%s is corrected to a line that is read', (typed, mended) => {
    expect(onlyProblem(withAsset('title: T', typed)).mended.trim()).toBe(mended);
    expect(remarksOn(withAsset('title: T', mended))).toEqual([]);
  });

  test.each(['start: 1:05', 'preview_start: 65'])('%s on an asset is sent under preview', (typed) => {
    expect(onlyProblem(withAsset('title: T', typed)).remedy).toMatch(/^start belongs under `preview`/);
  });

  test.each([
    ['4:00', [block(200)], 'error', /past the end of a track of 3:20.*up to 2:50/],
    ['3:10', [block(200)], 'error', /less than 15 seconds/],
    ['0', [block(10)], 'error', /too short/],
    ['0', [block(25)], 'warning', /whole track/],
    ['5', ['file: film.mp4'], 'error', /not audio/],
    ['5', ['  file: clip.mp3'], 'warning', /has no effect/],
  ])('%s with %j is checked against the entry', (typed, others, severity, words) => {
    const [problem, ...more] = remarksOn(starting(typed, ...others));
    expect([problem, more]).toMatchObject([{ severity, file: path, line: 8 }, []]);
    expect(`${problem.cause} ${problem.remedy}`).toMatch(words);
    expect(read(starting(typed, ...others)).manifests).toHaveLength(1);
  });

  test('a start alone is no file to upload, is listed, and is left as typed by an edit', () => {
    const text = starting('3:05', '  previous: []', block(200), 'playback: copy');
    expect(remarksOn(text)).toEqual([]);
    expect(slotsOf(manifestOf(text))).toHaveLength(1);
    expect(searchCatalog([manifestOf(text)], [])).toMatchObject([{ preview_start: 185, playback: 'copy' }]);
    const edited = editManifest(path, Buffer.from(text), (data) => (data.title = 'Other'));
    expect(Buffer.from(edited).toString()).toBe(text.replace('Album', 'Other'));
  });

  test.each(['Start Again', 'Playback Mix'])('a title may go on with %s', (words) => {
    expect(assetOf('title: One', `  ${words}`).title).toBe(`One ${words}`);
  });
});

describe('a mistyped playback never passes in silence', () => {
  test.each(['playback:', 'playback: mp3', 'playback: cpy', 'playbak: copy', 'playback:copy'])(
    '%s is corrected to copy',
    (typed) => expect(onlyProblem(withAsset('title: T', typed)).mended.trim()).toBe('playback: copy'),
  );

  test.each([
    withHeader('playback: copy'),
    withAsset('title: T', 'quality: copy'),
    withAsset('title: T', 'stream: copy'),
    withAsset('title: T', 'preview: { start: 5, playback: copy }'),
    withAsset('title: T', '  playback copy'),
    withAsset('title: T', 'x-playback: copy'),
    withAsset('title: T', 'x-notes:', '  playback: copy'),
    withAsset('title: T', 'version: |', '  Live', '  playback: copy'),
  ])('%s', (text) => {
    const advice = remarksOn(text).map(({ cause, remedy, mended }) => `${cause} ${remedy} ${mended}`);
    expect(advice).toEqual([expect.stringContaining('playback')]);
    expect(advice[0]).not.toMatch(/start it with x-/);
  });

  test('a default that every entry overrides draws a warning', () => {
    const text = `${withAsset('title: T', 'playback: master')}defaults: { playback: copy }\n`;
    expect(remarksOn(text)).toMatchObject([
      { cause: expect.stringMatching(/playback, copy, has no effect/) },
    ]);
  });

  test('a pasted block may not give out a master that its entry keeps', () => {
    const entry = withAsset('title: T', 'visibility: public', 'playback: copy', block(200));
    const text = `${entry}  - id: other\n    title: Other\n    visibility: public\n    ${block(200)}\n`;
    expect(read(text).objections).toMatchObject([{ cause: expect.stringMatching(/would give fans more/) }]);
  });
});

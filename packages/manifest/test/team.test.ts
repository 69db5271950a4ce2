// The catalogue's team, as people type it.
import { editManifest, loadCatalog, memorySource, stillOnTeam } from '../src/index.ts';

const head = 'schema: 1\nlabel:\n  id: night\n  name: Night\n';
const sourceOf = (text, others = {}) =>
  memorySource(
    new Map(
      Object.entries({ 'manifests/catalog.yml': text, ...others }).map(([path, one]) => [
        path,
        Buffer.from(one),
      ]),
    ),
  );
const load = (team, others = {}) =>
  loadCatalog(sourceOf(`${head}${team}\nreleases: [releases/*.yml]\n`, others));
const both = ['ana@example.com', 'ben@example.com'];

test.each([
  'team:\n  - Ben@Example.COM  # drums\n\n  - " ana@example.com "\n  # - old@example.com',
  'Team: [ana@example.com,\n  ben@example.com]',
  'team: ana@example.com, ben@example.com',
  'team: "ana@example.com; ben@example.com;"',
  'team: ana@example.com ben@example.com',
  'team:\r\n- Ána Lee <ana@example.com>\r\n- mailto:ben@example.com',
  'team:\n\t- "Lee, Ana" <ana@example.com>\n\t-“ben@example.com”',
  'team:\nana@example.com\nben@example.com',
  'team: ana@example.com\nteam: ben@example.com',
  '"team": ["ana@example.com", "ben@example.com"]',
])('reads %j', (typed) => {
  expect(load(typed)).toMatchObject({ team: both, problems: [], objections: [] });
});

test.each(['team:', 'team: []', 'team: ~'])('%j is no team', (typed) => {
  expect(load(typed)).toEqual(load(''));
});

test('a duplicate is a warning', () => {
  expect(load('team:\n  - ana@example.com\n  - ANA@example.com')).toMatchObject({
    team: ['ana@example.com'],
    problems: [{ severity: 'warning', line: 7, cause: expect.stringContaining('line 6') }],
  });
});

test.each([
  ['team:\n  - @octocat', 6, /GitHub account/],
  ['team: [octocat', 5, /GitHub account/],
  ['team: ana lee@example.com', 5, /not an e-mail address/],
  ['team: lee@example', 5, /not an e-mail address/],
  ['team:\n  - email: lee@example.com', 6, /not an e-mail address/],
  ['team: lée@example.com', 5, /never matches/],
  ['team: \u212Aim@example.com', 5, /never matches/],
  ['team: *@example.com', 5, /whole domain/],
  ['team: 1+lee@users.noreply.github.com', 5, /no mail/],
  ['teams: [lee@example.com]', 5, /Call it team/],
  ['  team: [lee@example.com]', 5, /start of a line/],
  ['defaults:\n  team: [lee@example.com]', 6, /start of a line/],
])('%j adds nobody, and the catalogue is still read', (typed, line, advice) => {
  const { label, team, problems, objections } = load(typed);
  expect([label.id, team, problems]).toEqual(['night', undefined, []]);
  expect(objections).toMatchObject([{ file: 'manifests/catalog.yml', line }]);
  expect(`${objections[0].cause} ${objections[0].remedy}`).toMatch(advice);
  expect(JSON.stringify(objections)).not.toContain('lee@');
});

test('a manifest with a team is read and edited, and keeps the line', () => {
  const path = 'manifests/releases/a.yml';
  const text = 'schema: 1\nid: a\ntitle: A\nteam: [ana@example.com]\nassets: []\n';
  const catalog = load('', { [path]: text });
  expect(catalog).toMatchObject({ manifests: [{ id: 'a' }], objections: [{ file: path, line: 4 }] });
  const edited = editManifest(path, Buffer.from(text), (data) => (data.title = 'B'));
  expect(Buffer.from(edited).toString()).toBe(text.replace('title: A', 'title: B'));
});

test.each([
  [`${head}team: [ana@example.com]\nx-former: ben@example.com`, ['ana@example.com']],
  [`${head}  team: [Ana@example.com] # ben@example.com`, ['ana@example.com']],
  [`${head}oops: [\nteam: [ana@example.com, reuben@example.com]`, ['ana@example.com']],
  [head, []],
])('of two members, %j keeps %j', (text, kept) => {
  expect(stillOnTeam(sourceOf(text), both)).toEqual(kept);
});

import { loadCatalog, memorySource } from '../src/index.ts';

export const path = 'manifests/releases/album.yml';

export const catalogText = `schema: 1
label: { id: midnight-records, name: Midnight Records }
defaults:
  rights_holder: Midnight Records
  contributors: [{ name: The Night Owls, role: performer }]
releases: [releases/*.yml]
drops: [drops/*.yml]
`;

export const stored = (id = 7, sha256 = '61e9540'.padEnd(64, '0')) => ({
  sha256,
  size: 1000 + id,
  github_asset_id: id,
  release_tag: 'album-v1',
  name: `opening-${sha256.slice(0, 12)}.wav`,
});

export function load(files) {
  const all = Object.entries({ 'manifests/catalog.yml': catalogText, ...files }).filter(
    ([, content]) => content !== undefined,
  );
  return loadCatalog(memorySource(new Map(all.map(([name, content]) => [name, Buffer.from(content)]))));
}

export const read = (content) => load({ [path]: content });

/** A manifest whose one asset has `lines` as its own fields, from line 6 on. */
export const withAsset = (...lines) =>
  [
    'schema: 1',
    'id: album',
    'title: Album',
    'assets:',
    '  - id: opening',
    ...lines.map((line) => `    ${line}`),
    '',
  ].join('\n');

/** A manifest with `lines` among its own fields, from line 4 on. */
export const withHeader = (...lines) => ['schema: 1', 'id: album', 'title: Album', ...lines, ''].join('\n');

export function manifestOf(content) {
  const { manifests, problems } = read(content);
  expect(problems).toEqual([]);
  return manifests[0];
}

export const assetOf = (...lines) => manifestOf(withAsset(...lines)).assets[0];

export function onlyProblem(content) {
  const { manifests, problems } = read(content);
  expect(manifests).toEqual([]);
  expect(problems).toHaveLength(1);
  expect(problems[0]).toMatchObject({ severity: 'error', file: path, remedy: expect.stringMatching(/\w/) });
  return problems[0];
}

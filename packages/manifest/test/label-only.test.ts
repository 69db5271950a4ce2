// What the product writes into a manifest gives fans nothing, whatever the defaults around it say.
import { addDrafts, importSheet, loadCatalog, memorySource, readCatalogFile } from '../src/index.ts';

const path = 'manifests/releases/album.yml';
const catalogText = `schema: 1
label: { id: midnight, name: Midnight }
defaults:
  visibility: public
  rights_holder: Midnight
  contributors: [{ name: Owls, role: performer }]
releases: [releases/*.yml]
`;

function vaultWith(manifest = undefined) {
  const files = new Map([['manifests/catalog.yml', Buffer.from(catalogText)]]);
  if (manifest) files.set(path, Buffer.from(manifest));
  return memorySource(files);
}

function imported(sheet, manifest = undefined) {
  const { manifests } = importSheet(vaultWith(manifest), 'sheet.csv', Buffer.from(sheet), { map: [] });
  return Buffer.from(manifests[0].bytes).toString();
}

const assetsOf = (manifest) => loadCatalog(vaultWith(manifest)).manifests[0].assets;
const withTrackByHand = (manifest) => `${manifest}  - { id: mine, title: Mine }\n`;

test('a track added by hand to a drafted manifest is label_only', () => {
  const { bytes } = addDrafts({
    catalog: readCatalogFile(vaultWith()),
    id: 'album',
    path,
    files: [{ name: 'one.wav', tags: {} }],
  });
  expect(assetsOf(withTrackByHand(Buffer.from(bytes).toString()))).toMatchObject([
    { visibility: 'label_only' },
    { id: 'mine', visibility: 'label_only' },
  ]);
});

test('a track added by hand to an imported manifest is label_only', () => {
  expect(assetsOf(withTrackByHand(imported('Album,Artist,Title\nAlbum,Owls,One\n')))).toMatchObject([
    { visibility: 'label_only' },
    { id: 'mine', visibility: 'label_only' },
  ]);
});

test('a track imported into a public release is label_only', () => {
  const manifest = 'schema: 1\nid: album\ntitle: Album\nartist: Owls\nassets:\n  - { id: one, title: One }\n';
  expect(assetsOf(imported('Album,Artist,Title\nAlbum,Owls,One\nAlbum,Owls,Two\n', manifest))).toMatchObject([
    { id: 'one', visibility: 'public' },
    { id: 'two', visibility: 'label_only' },
  ]);
});

test('importing again does not widen a track that is there', () => {
  const manifest = imported('Album,Artist,Title\nAlbum,Owls,One\n');
  const sheet = 'Album,Artist,Title,Visibility\nAlbum,Owls,One,public\n';
  expect(assetsOf(imported(sheet, manifest))).toMatchObject([{ visibility: 'label_only' }]);
});

// A label whose files are stored already, and what the tests of prepare ask about it.
import { readdirSync, readFileSync } from 'node:fs';
import { makeWav } from '@label-vault/sandbox';
import { Label, manifestText, sha256 } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { stringify, parse } from 'yaml';

let pitch = 200;
/** Each call gives another recording. */
export const tone = (seconds = 0.2) => makeWav({ seconds, pitch: (pitch += 7) });

/** Too large for its list of chunks to stay in the record. No ffmpeg can decode it. */
export const noise = (fill) => Buffer.alloc(17 * 65_536, `${fill} `);

const pathOf = (album) => `manifests/releases/${album}.yml`;

/** `albums` is `{ album: { entry: { bytes, format, clip, ...fields } } }`. Entries are public WAVs unless they say otherwise. */
export async function start(albums, settings = {}) {
  const label = await Label.start({}, settings);
  const hashes = {};
  const files = Object.entries(albums).map(([album, entries]) => {
    const assets = Object.entries(entries).map(
      ([id, { bytes = tone(), format = 'wav', clip, ...fields }]) => {
        hashes[id] = sha256(bytes);
        if (clip) hashes[`${id}-preview`] = sha256(clip);
        const stored = label.store(`${album}-v1`, id, bytes, 'master', format);
        const preview = clip && {
          file: `${id}-clip.wav`,
          stored: label.store(`${album}-v1`, id, clip, 'preview'),
        };
        return { id, title: id, file: `${id}.${format}`, visibility: 'public', preview, ...fields, stored };
      },
    );
    return [pathOf(album), manifestText(album, assets)];
  });
  label.repository.commit({ files: Object.fromEntries(files) });
  expect(label.catalog().problems.filter(({ severity }) => severity === 'error')).toEqual([]);

  const { sandbox } = label;
  const vault = await operationsOn(label, { now: sandbox.now, sleep: async (time) => sandbox.advance(time) });
  const temporaryFolder = sandbox.scratch();
  const recordPath = (id) => `vault/prepared/${hashes[id].slice(0, 2)}/${hashes[id]}.json`;
  return {
    label,
    vault,
    temporaryFolder,
    recordPath,
    /** Every run must leave no temporary file. The report gains `statuses`, by each file's first entry. */
    async prepare(request = {}) {
      const report = await vault.prepare({ temporaryFolder, ...request }).finally(() => {
        expect(readdirSync(temporaryFolder)).toEqual([]);
      });
      const statuses = report.details.files.map(({ assets, status }) => [assets[0].split('/')[1], status]);
      return { ...report, statuses: Object.fromEntries(statuses) };
    },
    record: (id, revision = 'main') => JSON.parse(label.text(recordPath(id), revision) ?? 'null'),
    fileOf: ({ github_asset_id }) => label.releases.assets.get(github_asset_id),
    /** The bytes of a `stored` block, which must describe a file on a published release. */
    bytesOf(stored) {
      const { id, name, release, path } = label.releases.assets.get(stored.github_asset_id);
      const bytes = readFileSync(path);
      expect([stored, release.draft]).toEqual([
        { sha256: sha256(bytes), size: bytes.length, github_asset_id: id, release_tag: release.tag, name },
        false,
      ]);
      return bytes;
    },
    editEntry(id, fields, album = 'album') {
      label.edit((text) => {
        const data = parse(text);
        Object.assign(
          data.assets.find((asset) => asset.id === id),
          fields,
        );
        return stringify(data);
      }, pathOf(album));
    },
    downloadsSince: (mark) => sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage'),
  };
}

export function chunkListOf(bytes) {
  const starts = Array.from({ length: Math.ceil(bytes.length / 65_536) }, (_, index) => index * 65_536);
  return Buffer.from(starts.map((from) => sha256(bytes.subarray(from, from + 65_536))).join(''), 'hex');
}

export const inlineListOf = (bytes) => ({
  root: sha256(chunkListOf(bytes)),
  base64: chunkListOf(bytes).toString('base64'),
});

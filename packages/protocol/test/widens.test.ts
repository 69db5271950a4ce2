// A pull request's reviewer relies on `widens`, and so does an upload that finds uncommitted edits.
import { diffRecords } from '../src/index.ts';

const stored = { sha256: 'a'.repeat(64), size: 1, github_asset_id: 1, release_tag: 'v1', name: 'a.wav' };
const track = {
  manifest: 'album',
  id: 'a',
  title: 'A',
  visibility: 'bumped_only',
  download: 'stream_only',
  rights_holder: 'Midnight',
  contributors: [],
  stored,
};
const [march, april] = ['2026-03-01T00:00:00Z', '2026-04-01T00:00:00Z'];

/** Each side is the fields in which it differs from `track`, or null for no asset. */
function widens(before, after) {
  const records = (fields) => ({ manifests: [], assets: fields ? [{ ...track, ...fields }] : [] });
  const { changes } = diffRecords(records(before), records(after));
  expect(changes).toHaveLength(1);
  return changes[0].widens;
}

test.each([
  [null, {}],
  [{ stored: undefined }, {}],
  [{ visibility: 'label_only' }, { visibility: 'bumped_only' }],
  [{ visibility: 'bumped_only' }, { visibility: 'public' }],
  [{ download: 'disabled' }, { download: 'stream_only' }],
  [{ download: 'stream_only' }, { download: 'allowed' }],
  [{ download: 'requires_bump' }, { download: 'allowed' }],
  [{ available_from: april }, { available_from: march }],
  [{ available_from: april }, {}],
  [{ bump: { enabled: false } }, {}],
  [{ bump: { max_total: 1 } }, { bump: { max_total: 2 } }],
  [{ bump: { max_per_holder: 1 } }, {}],
  [{ bump: { expires_at: march } }, { bump: { expires_at: april } }],
  [{}, { preview: { stored } }],
])('%j to %j widens access, and the way back does not', (narrow, wide) => {
  expect([widens(narrow, wide), widens(wide, narrow)]).toEqual([true, false]);
});

test('between stream_only and requires_bump, either way gives someone a new right', () => {
  const [streams, bumps] = [{ download: 'stream_only' }, { download: 'requires_bump' }];
  expect([widens(streams, bumps), widens(bumps, streams)]).toEqual([true, true]);
});

test('nothing widens access to an asset that stays with the label', () => {
  const hidden = { visibility: 'label_only' };
  expect([widens(null, hidden), widens(hidden, { ...hidden, download: 'allowed' })]).toEqual([false, false]);
});

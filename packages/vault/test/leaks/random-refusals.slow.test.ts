import fc from 'fast-check';
import { albumPath, catalogText, manifestText } from '@label-vault/testing/label';
import { seed } from '@label-vault/testing/seed';
import { accessTo, mayPassOn } from '../../../platform/src/fans/access.ts';
import { catalogPath, pathOf, syncedLabel } from './synced-label.ts';

const [early, late] = ['2030-01-01T00:00:00Z', '2040-01-01T00:00:00+02:00'];
const optional = (...values) => fc.constantFrom(undefined, ...values);
const clean = (value) => JSON.parse(JSON.stringify(value));
const rules = fc
  .record({
    visibility: optional('public', 'public', 'bumped_only', 'label_only'),
    download: optional('allowed', 'stream_only', 'requires_bump', 'disabled'),
    available_from: optional(undefined, early, late),
    bump: fc.record({
      enabled: optional(true, false),
      max_total: optional(1, 3),
      max_per_holder: optional(1, 3),
      expires_at: optional(early, late),
    }),
  })
  .map(clean)
  // A blank bump is an error, and the first sync of each play must succeed.
  .map(({ bump, ...others }) => (Object.keys(bump).length > 0 ? { ...others, bump } : others));
const ids = ['a', 'b', 'c', 'd', 'e', 'f'];
const entry = fc.record({
  rules,
  hasPreview: fc.boolean(),
  state: fc.constantFrom('stored', 'stored', 'pending', 'removed'),
});
const manifest = fc.record({ defaults: rules, entries: fc.array(entry, { minLength: 6, maxLength: 6 }) });
const faults = ['typo', 'catalogue', 'twin', 'unlisted', 'label id'];

/** Everything that the platform's own rule lets someone do, at any of several moments. */
function rightsUnder(row) {
  if (!row) return [];
  const access = Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
  // A public track needs no bump, so gating it gives nobody more by making bumps possible.
  const gated = access.visibility === 'public' ? { ...access, visibility: 'bumped_only' } : access;
  return ['anyone', 'holder', 'team'].flatMap((who) =>
    [2025, 2035, 2045].flatMap((year) => {
      const now = Date.UTC(year);
      const { sees, streams, saves, playsPreview } = accessTo({ record: access, standing: who }, now);
      const can = { streams, saves, playsPreview };
      const passes = [0, 2, 4].flatMap((holders) =>
        [0, 2, 4].map((given) => [
          `bumps ${holders} ${given}`,
          mayPassOn({ record: gated, standing: who, holders, given }, now),
        ]),
      );
      return [['sees', sees !== 'nothing'], ['sees all', sees === 'all'], ...Object.entries(can), ...passes]
        .filter(([, allowed]) => allowed)
        .map(([right]) => `${who} ${year} ${right}`);
    }),
  );
}

const beyond = (row, limit) => {
  const allowed = new Set(rightsUnder(limit));
  return rightsUnder(row).filter((right) => !allowed.has(right));
};

test('after a refused sync nobody may do more than before, nor more than any readable manifest allows', async () => {
  const { label, platform, commit, sync, refusal } = await syncedLabel();
  const blocks = ids.map((id) => ({
    stored: label.store('v1', id, Buffer.from(id)),
    preview: { stored: { ...label.store('v1', id, Buffer.from(`${id} clip`), 'preview'), duration: 20 } },
  }));
  const textOf = ({ defaults, entries }) => {
    const assets = entries.flatMap(({ rules: own, hasPreview, state }, index) => {
      const { stored, preview } = blocks[index];
      const files = { ...(state === 'stored' && { stored }), ...(hasPreview && { preview }) };
      return state === 'removed' ? [] : { id: ids[index], title: ids[index], ...own, ...files };
    });
    return manifestText('album', assets, { defaults });
  };
  const catalogOpen = { visibility: 'public', download: 'allowed' };
  const catalogue = catalogText.replace('defaults:', 'defaults:\n  visibility: public\n  download: allowed');
  const sound = (album) => ({ [catalogPath]: catalogue, [albumPath]: textOf(album), [pathOf('x')]: null });

  async function play(fault, first, second, twin) {
    commit(sound({ ...first, entries: first.entries.map((one) => ({ ...one, state: 'stored' })) }));
    expect((await sync({ allowMassWithdrawal: true })).edited).toEqual([]);
    const before = await platform.assets();
    const damage = {
      typo: { [pathOf('x')]: 'schema: 1\nid: [' },
      catalogue: { [catalogPath]: 'label: [' },
      twin: { [pathOf('x')]: textOf(twin) },
      unlisted: { [catalogPath]: catalogue.replace('releases/*', 'elsewhere/*') },
      'label id': { [catalogPath]: catalogue.replace('midnight-', 'noon-') },
    };
    commit({ ...sound(second), ...damage[fault] });
    await refusal();

    const after = await platform.assets();
    expect(Object.keys(after)).toEqual(ids);
    for (const [index, id] of ids.entries()) {
      expect(beyond(after[id], before[id])).toEqual([]);
      const limits = (fault === 'twin' ? [second, twin] : [second]).flatMap(({ defaults, entries }) => {
        const { rules: own, hasPreview, state } = entries[index];
        const bump = { ...defaults.bump, ...own.bump };
        const preview = hasPreview ? {} : undefined;
        return state === 'removed' ? [] : { ...catalogOpen, ...defaults, ...own, bump, preview };
      });
      for (const limit of limits) expect(beyond(after[id], limit)).toEqual([]);
      // Nothing is closed that no manifest narrows.
      expect(limits.length > 0 || after[id].digest === before[id].digest).toBe(true);
      const visibilities = [before[id], ...limits].map(({ visibility }) => visibility);
      expect(visibilities).toContain(after[id].visibility);
    }
  }

  for (const [index, fault] of faults.entries()) {
    const property = fc.asyncProperty(manifest, manifest, manifest, (...albums) => play(fault, ...albums));
    await fc.assert(property, { seed: seed + index, numRuns: 4, endOnFailure: true });
  }
});

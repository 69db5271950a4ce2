import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { adaptersFor } from '@label-vault/testing/in-process';
import { Label } from '@label-vault/testing/label';
import { seed } from '@label-vault/testing/seed';
import { audit } from '../src/index.ts';

/** Each does its damage to a release's two files, and gives the outcome that each must then have. */
const damage = {
  none: () => ['ok', 'ok'],
  flip: (releases, [file], at) => (releases.flipByte(file, at % file.size), ['corrupt', 'ok']),
  truncate: (_, [file], at) => (truncateSync(file.path, at % file.size), ['corrupt', 'ok']),
  delete: (releases, [file]) => (releases.removeAsset(file), ['missing', 'ok']),
  replace: (releases, [file]) => (
    releases.removeAsset(file),
    releases.drop(file.release, file.name, Buffer.from('other')),
    ['replaced', 'ok']
  ),
  swap(_, files) {
    files
      .map(({ path }) => readFileSync(path))
      .forEach((bytes, index) => writeFileSync(files[1 - index].path, bytes));
    return ['corrupt', 'corrupt'];
  },
  unpublish: (_, [file]) => ((file.release.draft = true), ['unpublished', 'unpublished']),
};

const faults = [
  { origin: 'storage', cutAfter: 700 },
  { origin: 'storage', reply: { status: 618 } },
  { origin: 'storage', reply: { status: 200, headers: { 'content-type': 'text/html' }, body: '<html>' } },
  { origin: 'api', reply: { status: 502, body: '<html>' } },
  { origin: 'api', loseReply: 'reset' },
];

const scenario = fc.record({
  releases: fc.array(fc.tuple(fc.constantFrom(...Object.keys(damage)), fc.nat()), {
    minLength: 1,
    maxLength: 8,
  }),
  // Fewer than it takes to use up one request's tries.
  faults: fc.array(fc.tuple(fc.constantFrom(...faults), fc.nat(12)), { maxLength: 4 }),
  garbled: fc.nat(12),
  settings: fc.record({ digests: fc.boolean(), embeddedAssets: fc.constantFrom(0, 1, Infinity) }),
});

test('under random damage and network faults, every damaged file is found and no sound one is accused', async () => {
  const property = fc.asyncProperty(scenario, async ({ releases, faults: chosen, garbled, settings }) => {
    const label = await Label.start({}, settings);
    label.stock(Object.fromEntries(releases.map((_, index) => [`r${index}`, [`a${index}`, `b${index}`]])));
    const expected = releases.flatMap(([kind, at], index) =>
      damage[kind](label.releases, [label.fileOf(`a${index}`), label.fileOf(`b${index}`)], at),
    );
    for (const file of settings.digests ? [] : label.files) file.digest = null;
    const adapters = await adaptersFor(label);
    for (const [fault, skip] of [...chosen, [{ origin: 'storage', garble: true }, garbled]]) {
      label.sandbox.faults.add({ ...fault, skip });
    }

    const report = await audit(adapters, {
      depth: 'full',
      maxMinutes: 5,
      concurrency: 4,
      mergeReports: [],
      ledgerBranch: '',
      openIssue: false,
    });
    expect(report.files.map(({ outcome }) => outcome)).toEqual(expected);
    expect(report.ok).toBe(expected.every((outcome) => outcome === 'ok'));
  });
  await fc.assert(property, { seed, numRuns: 12 });
});

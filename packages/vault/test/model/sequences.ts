// Random sequences of steps. Steps that are drawn one by one seldom meet, so they come in episodes about one track.
import fc from 'fast-check';
import { damage, handEdits, historyEdits, laptopSlips, lostRecords, pullRequests } from './slips.ts';
import { tracks } from './small-vault.ts';

const chance = (inTen) => fc.nat(9).map((drawn) => drawn < inTen);
const step = (kinds, fields = {}) => fc.record({ kind: fc.constantFrom(...[kinds].flat()), ...fields });
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const maybe = (inTen, arbitrary) => weighted([inTen, arbitrary], [10 - inTen, fc.constant([])]);

const uploadOptions = { keepPrevious: chance(5), addMissing: chance(3), onBranch: chance(1) };
const uploadOf = (takes, oddName) =>
  step(['upload', 'dropAndAdopt'], { take: fc.constantFrom(...takes), oddName, ...uploadOptions });
const replace = uploadOf(['new', 'new', 'new', 'earlier', 'wrong'], chance(0));
const anyUpload = uploadOf(['new', 'same', 'earlier', 'wrong'], chance(3));
const repair = weighted(
  [4, uploadOf(['same', 'same', 'same', 'earlier', 'wrong'], chance(5))],
  [2, step('adopt', uploadOptions)],
  [2, step('restore', { fromExport: chance(5) })],
);
const back = fc.constantFrom(1, 1, 2, 3);
const handEdit = step(Object.keys(handEdits), { onBranch: chance(1) });
const removal = step(['deleteBlock', 'deleteEntry', 'deleteManifest', 'saveAsText', 'pasteBlank']);
const historyEdit = step(Object.keys(historyEdits), { back });
const slip = weighted([3, removal], [4, handEdit], [3, historyEdit]);
const harm = step(Object.keys(damage), { earlier: chance(2) });
const lostRecord = step(Object.keys(lostRecords));
const laptopSlip = step(Object.keys(laptopSlips), { back });
const audit = step('audit', {
  depth: fc.constantFrom('full', 'full', 'quick'),
  shards: fc.constantFrom(0, 0, 0, 0, 2),
});
const retire = step(['retireByName', 'retireByHash'], { earlier: chance(5) });
const prune = step('prune', { previous: chance(6) });
const exportStep = step('export');
const anyStep = weighted(
  [4, slip],
  [2, harm],
  [3, anyUpload],
  [1, step('drop', { take: fc.constantFrom('new', 'same', 'earlier'), oddName: chance(5) })],
  [2, step(Object.keys(pullRequests))],
  [1, step('mend')],
  ...[lostRecord, laptopSlip, audit, retire, prune, exportStep, repair].map((one) => [1, one]),
);

const fixed = (kind, fields = {}) => fc.constant({ kind, ...fields });
const wholesale = step(['deleteManifest', 'saveAsText', 'pasteBlank']);
const unshared = { track: 'flip' };

/** Each is sure to put one guard to the test, since it is played on the untouched vault. */
const openings = [
  [wholesale, maybe(5, fixed('squash')), prune],
  [wholesale, fixed('deleteRelease'), audit],
  [fixed('upload', { take: 'new', ...unshared }), fixed('rot', unshared), fixed('prune', { previous: true })],
  [harm, audit, uploadOf(['same'], chance(5))],
  [
    fixed('upload', { take: 'new', keepPrevious: false, ...unshared }),
    fixed('forcePush', { back: 1 }),
    prune,
  ],
  [exportStep, wholesale, harm, exportStep],
  [
    fixed('retireByName', unshared),
    fixed('upload', { take: 'same', ...unshared }),
    fixed('forcePush', { back: 1 }),
    prune,
  ],
];

const episodes = [
  // A master leaves the catalogue, and perhaps its witnesses go too.
  [
    maybe(3, replace),
    slip,
    maybe(4, historyEdit),
    maybe(3, lostRecord),
    maybe(2, laptopSlip),
    prune,
    maybe(4, repair),
  ],
  // It leaves GitHub as well.
  [maybe(4, audit), removal, harm, maybe(4, historyEdit), maybe(2, lostRecord), audit, maybe(5, repair)],
  // What took a master's place is damaged before the old one is deleted.
  [
    step(['upload', 'dropAndAdopt'], { take: fc.constant('new') }),
    step(['rot', 'rot', 'deleteFile']),
    maybe(4, handEdit),
    maybe(3, handEdit),
    step('prune', { previous: chance(10) }),
    maybe(3, repair),
  ],
  // Damage, and the obvious repair.
  [harm, maybe(6, audit), maybe(3, lostRecord), repair, maybe(3, prune)],
  // A consent is given, and perhaps taken back.
  [
    fc.oneof(retire, replace),
    maybe(4, prune),
    maybe(6, uploadOf(['same', 'earlier'], chance(1))),
    maybe(7, slip),
    prune,
  ],
  // The export holds what the vault loses.
  [
    exportStep,
    fc.oneof(slip, replace, retire),
    maybe(5, harm),
    exportStep,
    maybe(4, step('restore', { fromExport: chance(10) })),
  ],
  [laptopSlip, anyUpload, maybe(5, prune)],
  [anyStep, anyStep, anyStep, anyStep],
];

const track = fc.constantFrom('opening', 'opening', 'ballad', ...Object.keys(tracks));
const stepsOf = (episode) => fc.tuple(...episode).map((steps) => steps.flat());
const about = (steps, one) => steps.map((each) => ({ track: one, ...each }));
const sequel = fc.tuple(fc.oneof(...episodes.map(stepsOf)), maybe(4, fc.tuple(track)));

/** Most sequels are about the same track as the opening. */
const startingWith = (opening) =>
  fc.record({
    digests: chance(7),
    sharesFile: chance(3),
    steps: fc
      .tuple(track, stepsOf(opening), fc.array(sequel, { minLength: 1, maxLength: 3 }))
      .map(([main, first, sequels]) => [
        ...about(first, main),
        ...sequels.flatMap(([steps, [other = main]]) => about(steps, other)),
      ]),
  });

export const openingCount = openings.length;

/**
 * A play takes seconds, so shrinking only leaves steps out: runs of them, then single ones, from the end. It stops
 * `shrinkMs` after it began.
 */
export class Sequences extends fc.Arbitrary {
  /** `turn` picks the opening, so that even a short run has each of them. */
  constructor(turn, shrinkMs) {
    super();
    this.drawn = startingWith(openings.at(turn % openingCount));
    this.shrinkMs = shrinkMs;
  }

  generate(random) {
    return new fc.Value(this.drawn.generate(random, undefined).value, undefined);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(sequence, from = { length: 4, end: sequence.steps.length, deadline: Date.now() + this.shrinkMs }) {
    const { steps } = sequence;
    function* shorter() {
      let { length, end } = from;
      for (; length >= 1; length /= 2, end = steps.length) {
        for (; end > 0 && Date.now() < from.deadline; end -= length) {
          const start = Math.max(0, end - length);
          const left = steps.toSpliced(start, end - start);
          yield new fc.Value({ ...sequence, steps: left }, { ...from, length, end: start });
        }
      }
    }
    return new fc.Stream(shorter());
  }
}

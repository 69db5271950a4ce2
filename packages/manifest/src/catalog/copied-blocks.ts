// An entry that was copied with its `stored` block plays the original's file, under the copy's access rules.
// Upload gives each entry a file of its own, named after it, and that name tells the original from the copy.
import { parseStoredName, storedStem } from '../files/names.ts';
import { groupBy } from '../group-by.ts';
import { errorAt, warningAt, type Problem } from '../problem.ts';
import { foldAccents } from '../text/compare.ts';
import { isAudio } from './kinds.ts';
import { blockUsesOf, nameOfSlot, type BlockUse, type Slot } from './model.ts';

const isCurrent = ({ slot, block }: BlockUse): boolean => block === slot.stored;

/** 0 for the label alone, 1 for holders too, and 2 for anyone. */
function audienceOf(use: BlockUse): number {
  const { asset, role } = use.slot;
  if (!isCurrent(use) || asset.visibility === 'label_only') return 0;
  return asset.visibility === 'public' || role === 'preview' ? 2 : 1;
}

/** Whether those who stream it get the listening copy alone. */
const withholdsMaster = ({ slot: { asset, role } }: BlockUse): boolean =>
  role === 'master' && asset.playback === 'copy' && asset.download === 'stream_only' && isAudio(asset);

function givesMore(copy: BlockUse, original: BlockUse): boolean {
  if (audienceOf(copy) === 0) return false;
  const [own, other] = [copy.slot.asset, original.slot.asset];
  const opensAt = ({ available_from }: typeof own): number =>
    available_from === undefined ? -Infinity : Date.parse(available_from);
  return (
    audienceOf(copy) > audienceOf(original) ||
    (copy.slot.manifest.listed && !original.slot.manifest.listed) ||
    opensAt(own) < opensAt(other) ||
    (withholdsMaster(original) && !withholdsMaster(copy) && own.download !== 'disabled') ||
    (own.download !== other.download && own.download !== 'disabled' && other.download !== 'allowed')
  );
}

/** As when a single comes out before its album. */
function isSameRecordingElsewhere({ slot: copy }: BlockUse, { slot: original }: BlockUse): boolean {
  const [own, other] = [copy.asset, original.asset];
  return (
    copy.manifest.id !== original.manifest.id &&
    (own.id === other.id || foldAccents(own.title) === foldAccents(other.title))
  );
}

/** Whether `copy` would leak the file of `original` by naming it too. */
export function wouldLeak(copy: BlockUse, original: BlockUse): boolean {
  return givesMore(copy, original) && !isSameRecordingElsewhere(copy, original);
}

/** Where the file's name fits no entry, as after an id was changed, the most private use counts as the original. */
function originalsAmong(uses: BlockUse[]): BlockUse[] {
  const named = uses.filter(
    ({ slot: { asset, role }, block }) => parseStoredName(block.name)?.stem === storedStem(asset.id, role),
  );
  return named.length > 0 ? named : uses.toSorted((a, b) => audienceOf(a) - audienceOf(b)).slice(0, 1);
}

/** `uses` all name one file. */
function problemsOf(uses: BlockUse[]): Problem[] {
  const originals = originalsAmong(uses);
  return uses.flatMap((copy) => {
    const { manifest, asset } = copy.slot;
    const original = originals.find(({ slot }) => slot.manifest === manifest) ?? originals[0];
    if (!original || !isCurrent(copy) || originals.some(({ slot }) => slot === copy.slot)) return [];
    // A master that stands as a preview has an error of its own.
    if (copy.slot.role === 'preview' && uses.some(({ slot }) => slot.role === 'master')) return [];

    const file = `${isCurrent(original) ? 'the file' : 'a previous file'} of ${nameOfSlot(original.slot)}`;
    const has = `The \`stored\` block of ${nameOfSlot(copy.slot)} names ${file}`;
    const remedy = "Delete this block, and upload the entry's own file, even if it is the same recording.";
    if (originals.every((one) => wouldLeak(copy, one))) {
      const cause = `${has}, and would give fans more of it than that entry does.`;
      return errorAt(manifest.path, asset.line, { cause, remedy });
    }
    if (original.slot.manifest !== manifest) return [];
    return warningAt(manifest.path, asset.line, { cause: `${has}, so both play the same.`, remedy });
  });
}

export function copiedBlocks(slots: Slot[]): Problem[] {
  const uses = slots.flatMap(blockUsesOf);
  const byFile = groupBy(uses, ({ block }) => `${block.github_asset_id} ${block.sha256}`);
  return [...byFile.values()].filter(({ length }) => length > 1).flatMap(problemsOf);
}

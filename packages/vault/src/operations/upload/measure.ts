// Hashes and playing times, and the checks that need them.
import {
  errorAt,
  extensionOf,
  nameOfSlot,
  storedName,
  type Advice,
  type Problem,
} from '@label-vault/manifest';
import pLimit from 'p-limit';
import { reasonOf } from '../../errors.ts';
import type { Log } from '../../reporting.ts';
import { transfersAtOnce } from '../../stored-files/store-files.ts';
import type { Matched, Measured } from './incoming.ts';

const [shortestPreview, longestPreview] = [15, 30];
/** Encoders pad a clip with silence at both ends. */
const padding = 0.5;

async function measure(file: Matched): Promise<Measured> {
  const { incoming, slot } = file;
  const fingerprint = await incoming.fingerprint();
  const { duration } = await incoming.probe();
  const name = storedName(
    slot.asset.id,
    slot.role,
    fingerprint.sha256,
    extensionOf(incoming.name) ?? slot.format,
  );
  return { ...file, ...fingerprint, duration, storedName: name };
}

function previewAdvice(file: Measured, all: Measured[]): Advice | undefined {
  const { slot, incoming, sha256, duration } = file;
  const other = all.find((one) => one !== file && one.slot.asset === slot.asset);
  const otherHash =
    other?.sha256 ?? (slot.role === 'preview' ? slot.asset.stored : slot.asset.preview?.stored)?.sha256;
  if (otherHash === sha256 && (slot.role === 'preview' || !other)) {
    const cause = `${incoming.shownAs} would make the preview of ${slot.asset.id} identical to its master, and anyone may play a preview.`;
    return { cause, remedy: 'Export a separate clip.' };
  }
  if (slot.role === 'master' || duration === undefined) return undefined;
  if (duration >= shortestPreview - padding && duration <= longestPreview + padding) return undefined;
  const cause = `The preview ${incoming.shownAs} lasts ${duration.toFixed(1)} seconds.`;
  return { cause, remedy: `Export a clip of ${shortestPreview} to ${longestPreview} seconds.` };
}

/** When the run is bound to be refused, only what could add a problem of its own is worth reading. */
function affectsPreviewCheck({ slot, incoming }: Matched, all: Matched[]): boolean {
  return (
    slot.role === 'preview' ||
    all.some(
      (one) => one.slot !== slot && one.slot.asset === slot.asset && one.incoming.size === incoming.size,
    )
  );
}

export async function measureFiles(log: Log, matched: Matched[], problems: Problem[]): Promise<Measured[]> {
  const wanted =
    problems.length === 0 ? matched : matched.filter((file) => affectsPreviewCheck(file, matched));
  const results = await pLimit(transfersAtOnce).map(wanted, (file) =>
    measure(file).catch((error: unknown) => {
      problems.push(
        errorAt(file.incoming.shownAs, undefined, {
          cause: 'The file could not be read.',
          remedy: reasonOf(error),
        }),
      );
      return [];
    }),
  );
  const measured = results.flat();
  const byName = measured.filter(({ purpose }) => purpose === 'named');
  for (const file of byName) {
    const { manifest, asset, role } = file.slot;
    const advice = previewAdvice(file, byName);
    if (advice) problems.push(errorAt(manifest.path, asset.line, advice));
    else if (role === 'preview' && file.duration === undefined) {
      log.warning(
        `The length of ${nameOfSlot(file.slot)} cannot be read. Check yourself that it is a clip of ${shortestPreview} to ${longestPreview} seconds.`,
      );
    }
  }
  return measured;
}

// What an audit mentions without failing.
import {
  groupBy,
  isError,
  isStored,
  nameOfSlot,
  slotsOf,
  storedBlocksOf,
  verdictOnDrop,
  type Catalog,
} from '@label-vault/manifest';
import type { FileOnRelease } from '../../stored-files/inventory.ts';
import { hashKey, nameOfMaster } from '../../stored-files/master-file.ts';
import {
  formerMasterIn,
  relinkOrRetire,
  retirementCovering,
  type Memory,
} from '../../stored-files/memory/memory.ts';
import { droppedAmongCopies, isCopy } from '../../stored-files/prepared/copy-files.ts';
import { isCopiesTag } from '../../stored-files/prepared/names.ts';
import { isFailure } from '../../stored-files/soundness.ts';
import { awaitsConfirmation } from '../../stored-files/unconfirmed.ts';
import { counted } from '../../text/wording.ts';
import type { FileResult } from './report.ts';

export const isUnsound = ({ outcome }: FileResult): boolean => isFailure(outcome) || outcome === 'unreadable';

export function pendingWarnings({ manifests }: Catalog): string[] {
  return manifests
    .flatMap(slotsOf)
    .filter((slot) => !isStored(slot))
    .map((slot) => `${nameOfSlot(slot)} is pending: it has no file yet.`);
}

export function olderMasterWarnings(results: FileResult[]): string[] {
  return results.flatMap((result) => {
    const { use, name, outcome, expected: sha256, release_tag } = result;
    if (use === 'previous' && isUnsound(result)) {
      const remedy = ` Restore its original, or drop or upload it under a name that no entry has. Or give it up with \`label-vault retire ${hashKey(sha256)}\`.`;
      return `A previous version of ${nameOfMaster(result)}, ${name}, is ${outcome}.${isFailure(outcome) ? remedy : ''}`;
    }
    if (use !== 'former' || isUnsound(result)) return [];
    const remedies = relinkOrRetire(result, { sha256, release_tag });
    return `No manifest names ${name} on the release ${release_tag}, which is a master of ${nameOfMaster(result)}. ${remedies}.`;
  });
}

/** One for each manifest, since a release of copies that was deleted takes a thousand files with it. */
export function copyWarnings(copies: FileResult[]): string[] {
  const bad = groupBy(
    copies.filter(({ outcome }) => isFailure(outcome)),
    ({ manifest }) => manifest,
  );
  const unread = copies.filter(({ outcome }) => outcome === 'unreadable');
  const warnings = [...bad].map(([manifest, files]) => {
    const list = files.map((file) => `${file.name} of ${nameOfMaster(file)} is ${file.outcome}`).join('; ');
    return `Fans may be unable to play what was made for them: ${list}. No master is affected. To make ${files.length === 1 ? 'it' : 'them'} again, run the workflow "Prepare" for ${manifest}, or \`label-vault prepare ${manifest}\`.`;
  });
  if (unread[0]) {
    const count = counted(unread.length, 'listening copy', 'listening copies');
    warnings.push(`${count} could not be checked. ${unread[0].reason ?? ''}`);
  }
  return warnings;
}

/** An unreadable manifest may name any file, so then there are none. */
export function strayWarnings(
  files: FileOnRelease[],
  { manifests, problems }: Catalog,
  memory: Memory,
): string[] {
  if (problems.some(isError)) return [];
  const named = new Set(storedBlocksOf(manifests).map(({ github_asset_id }) => github_asset_id));
  const unnamed = files.filter(
    (found) =>
      !named.has(found.file.id) &&
      !isCopy(found.file) &&
      !formerMasterIn(memory, found) &&
      verdictOnDrop(found.file).fate !== 'litter',
  );
  const strays = unnamed.filter(({ file }) => !retirementCovering(memory, file));
  const retired = unnamed.length - strays.length;
  return [
    ...strays.map(({ file, release }) => {
      const why = isCopiesTag(release.tag) ? droppedAmongCopies : awaitsConfirmation(file, memory.held);
      return `No manifest names ${file.name} on the release ${release.tag}${why ? `: ${why}` : ''}.`;
    }),
    ...(retired > 0
      ? [
          `${counted(retired, 'retired file is', 'retired files are')} still on GitHub, for \`label-vault prune\` to delete.`,
        ]
      : []),
  ];
}

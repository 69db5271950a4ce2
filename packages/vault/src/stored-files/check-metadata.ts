// What can be told about a file without reading it.
import type { Stored } from '@label-vault/manifest';
import { asFailure } from '../errors.ts';
import type { Inventory, Whereabouts } from './inventory.ts';
import { counted } from '../text/wording.ts';
import type { Verdict } from '../operations/audit/report.ts';

export function verdictOn(stored: Stored, where: Whereabouts): Verdict {
  const { name, release_tag: tag, github_asset_id: id } = stored;
  if (where.found) {
    const { file, published } = where;
    const actual = file.sha256 ?? null;
    if (file.size !== stored.size) {
      return {
        outcome: 'corrupt',
        actual,
        reason: `GitHub holds ${counted(file.size, 'byte')}, not ${stored.size}.`,
      };
    }
    if (actual && actual !== stored.sha256) {
      return { outcome: 'corrupt', actual, reason: "GitHub's digest is not the recorded hash." };
    }
    return published
      ? { outcome: 'present', actual: null }
      : { outcome: 'unpublished', actual: null, reason: `The release ${tag} is a draft.` };
  }
  if (where.standIn) {
    const { file, release } = where.standIn;
    const kind = file.sha256 === stored.sha256 ? 'hash' : 'name';
    return {
      outcome: 'replaced',
      actual: file.sha256 ?? null,
      reason: `File ${id} is gone, and file ${file.id} on ${release.tag} has its ${kind}.`,
    };
  }
  const reason = where.releaseSeen
    ? `${name} is no longer on ${tag}.`
    : `The release ${tag} is gone, or it is a draft, which a read-only token cannot see.`;
  return { outcome: 'missing', actual: null, reason };
}

export function checkMetadata(inventory: Inventory, stored: Stored): Promise<Verdict> {
  return inventory.locate(stored).then(
    (where) => verdictOn(stored, where),
    (error: unknown) => ({ outcome: 'unreadable', actual: null, reason: asFailure(error).message }),
  );
}

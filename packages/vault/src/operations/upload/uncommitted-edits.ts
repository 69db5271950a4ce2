// What an upload makes of edits that are on this machine alone.
import {
  memorySource,
  nameOfSlot,
  readCatalogFile,
  readManifest,
  slotsOf,
  type Manifest,
} from '@label-vault/manifest';
import { diffRecords, recordsOf } from '@label-vault/protocol';
import type { Branch } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';

function widens(from: Manifest, to: Manifest): boolean {
  const { changes } = diffRecords(
    recordsOf([from], { pending: true }),
    recordsOf([{ ...to, listed: from.listed }], { pending: true }),
  );
  return (
    (to.listed && !from.listed) ||
    changes.some((change) => change.widens && change.kind !== 'added' && change.kind !== 'preview')
  );
}

/**
 * Uncommitted edits stay uncommitted, unless the upload depends on them: they add or rename entries, or
 * they restrict what the committed version would publish.
 */
export function needsUncommitted(local: Manifest, committed: Manifest | undefined): boolean {
  if (!committed) return true;
  const entries = (manifest: Manifest): string[] =>
    slotsOf(manifest).map((slot) => `${nameOfSlot(slot)} ${slot.file ?? ''}`);
  const known = new Set(entries(committed));
  return entries(local).some((entry) => !known.has(entry)) || widens(local, committed);
}

/** The catalogue concerns every release, so its edits are never committed unasked. */
export function refuseHiddenRestriction(
  { snapshot, uncommitted }: Branch,
  catalogPath: string,
  manifest: Manifest,
  bytes: Uint8Array,
): void {
  if (!uncommitted.has(catalogPath)) return;
  const asSeenHere = readManifest(
    readCatalogFile(memorySource(uncommitted, snapshot.source)),
    manifest.path,
    bytes,
  );
  if (!widens(asSeenHere, manifest)) return;
  throw new VaultError(
    `Your uncommitted edits to ${catalogPath} restrict this release, and GitHub does not have them. Commit them, then run again.`,
  );
}

// A take-down record overrides its manifest.
import { warningAt, type Asset, type Catalog, type Manifest, type Problem } from '@label-vault/manifest';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { heldDown, holds, type HeldDown } from '../../stored-files/take-down-records.ts';

function overridden(record: HeldDown, manifest: Manifest): Problem[] {
  const open = manifest.assets.find(
    ({ id, visibility }) => visibility !== 'label_only' && holds(record, manifest.id, id),
  );
  if (!open) return [];
  const target = record.asset === undefined ? manifest.id : `${manifest.id}/${record.asset}`;
  const cause = `This says ${open.visibility}, but ${target} was taken down by ${record.path}, and stays down until it is published.`;
  const remedy = `To open it again, run \`label-vault publish ${target}\`, or the workflow "Manage release".`;
  return [warningAt(manifest.path, open.line, { cause, remedy })];
}

/** The catalogue with whatever is held down as label_only, and a warning where its manifest says otherwise. */
export function catalogToSync(snapshot: Snapshot): Catalog {
  const { catalog } = snapshot;
  const records = heldDown(snapshot);
  const closed = (manifest: Manifest, asset: Asset): Asset =>
    records.some((record) => holds(record, manifest.id, asset.id))
      ? { ...asset, visibility: 'label_only' }
      : asset;
  const warnings = records.flatMap((record) => catalog.manifests.flatMap((one) => overridden(record, one)));
  return {
    ...catalog,
    manifests: catalog.manifests.map((manifest) => ({
      ...manifest,
      assets: manifest.assets.map((asset) => closed(manifest, asset)),
    })),
    problems: [...catalog.problems, ...warnings],
  };
}

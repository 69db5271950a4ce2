import { nearest, type Manifest, type Slot } from '@label-vault/manifest';
import { VaultError } from '../errors.ts';

/** A test for the slots that `MANIFEST` or `MANIFEST/ASSET` names. Without a name, all pass. */
export function selection(manifests: Manifest[], only: string | undefined): (slot: Slot) => boolean {
  if (only === undefined) return () => true;
  const [manifestId = '', assetId] = only.split('/');
  const names = manifests.flatMap(({ id, assets }) => [
    id,
    ...(id === manifestId ? assets.map((asset) => `${id}/${asset.id}`) : []),
  ]);
  if (!names.includes(only)) {
    const like = nearest(only, names, 3).join(', ');
    throw new VaultError(
      `The catalogue has nothing readable called ${only}. Give MANIFEST or MANIFEST/ASSET${like && `, such as ${like}`}.`,
    );
  }
  return ({ manifest, asset }) =>
    manifest.id === manifestId && (assetId === undefined || asset.id === assetId);
}

// Take-downs that could not be written in a manifest, as when it has an error. A sync honours them all the same.
// The path says what is held, so a record that is damaged still holds.
import type { Snapshot } from '../adapters/git/snapshot.ts';

export interface HeldDown {
  manifest: string;
  /** Absent when the whole release is held. */
  asset?: string;
  path: string;
}

const folder = 'vault/held-down';

export const heldDownPath = (manifest: string, asset: string | undefined): string =>
  `${folder}/${asset === undefined ? manifest : `${manifest}/${asset}`}.yml`;

export const heldDownText =
  '# Taken down while its manifest could not be edited. It stays label_only until it is published.\nformat: 1\n';

export function heldDown({ source }: Snapshot): HeldDown[] {
  return source.list(folder).flatMap((path) => {
    const [, manifest, asset] =
      /^\/([a-z0-9-]+)(?:\/([a-z0-9-]+))?\.yml$/.exec(path.slice(folder.length)) ?? [];
    return manifest === undefined ? [] : { manifest, asset, path };
  });
}

export function holds(record: HeldDown, manifest: string, asset: string): boolean {
  return record.manifest === manifest && (record.asset ?? asset) === asset;
}

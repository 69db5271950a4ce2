import { foldAccents } from '../text/compare.ts';
import type { Asset, Manifest } from './model.ts';

export interface ListedAsset extends Asset {
  manifest: string;
  manifest_title: string;
  path: string;
  listed: boolean;
  pending: boolean;
}

const fold = (text: string): string => foldAccents(text).replace(/['’‘]/g, '');

function wordsOf(manifest: Manifest, asset: Asset): string {
  const { id, title, artist, version, file, isrc, iswc, rights_holder, contributors } = asset;
  const ofManifest = [
    `${manifest.id}/${id}`,
    manifest.title,
    manifest.artist,
    manifest.upc,
    manifest.catalog_number,
  ];
  return fold(
    [
      ...ofManifest,
      title,
      artist,
      version,
      file,
      isrc,
      iswc,
      rights_holder,
      ...contributors.map(({ name }) => name),
    ].join('\n'),
  );
}

/** The assets that have every one of the words somewhere, whatever its case and accents. */
export function searchCatalog(manifests: Manifest[], words: string[]): ListedAsset[] {
  const wanted = words.flatMap((word) => fold(word).split(/\s+/)).filter(Boolean);
  // Codes are kept without the hyphens and dots that they are typed with.
  const has = (text: string, word: string): boolean =>
    text.includes(word) || (/\d{3}/.test(word) && text.includes(word.replace(/[.-]/g, '')));
  return manifests.flatMap((manifest) =>
    manifest.assets
      .filter((asset) => {
        const text = wanted.length > 0 ? wordsOf(manifest, asset) : '';
        return wanted.every((word) => has(text, word));
      })
      .map((asset) => ({
        manifest: manifest.id,
        ...asset,
        manifest_title: manifest.title,
        path: manifest.path,
        listed: manifest.listed,
        pending: !asset.stored,
      })),
  );
}

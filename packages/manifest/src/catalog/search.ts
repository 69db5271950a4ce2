import { foldAccents } from '../text/compare.ts';
import type { Asset, Manifest } from './model.ts';

export interface ListedAsset extends Asset {
  manifest: string;
  manifest_title: string;
  path: string;
  listed: boolean;
  pending: boolean;
}

const foldForSearch = (text: string): string => foldAccents(text).replace(/['’‘]/g, '');

const manifestFields = ['title', 'artist', 'upc', 'catalog_number'] as const;
const assetFields = ['title', 'artist', 'version', 'file', 'isrc', 'iswc', 'rights_holder'] as const;

function searchableText(manifest: Manifest, asset: Asset): string {
  const values = [
    `${manifest.id}/${asset.id}`,
    ...manifestFields.map((field) => manifest[field]),
    ...assetFields.map((field) => asset[field]),
    ...asset.contributors.map(({ name }) => name),
  ];
  return foldForSearch(values.join('\n'));
}

/** The assets that have every one of the words somewhere, whatever its case and accents. */
export function searchCatalog(manifests: Manifest[], words: string[]): ListedAsset[] {
  const wanted = words.flatMap((word) => foldForSearch(word).split(/\s+/)).filter(Boolean);
  // Codes are kept without the hyphens and dots that they are typed with.
  const has = (text: string, word: string): boolean =>
    text.includes(word) || (/\d{3}/.test(word) && text.includes(word.replace(/[.-]/g, '')));
  return manifests.flatMap((manifest) =>
    manifest.assets
      .filter((asset) => {
        const text = wanted.length > 0 ? searchableText(manifest, asset) : '';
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

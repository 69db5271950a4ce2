// Inheritance, and the rules that span several fields of one manifest.
import { extensionOf } from '../files/names.ts';
import { errorAt, throwIfErrors, type Problem } from '../problem.ts';
import type { ReadDocument } from '../read/document.ts';
import type { AssetData, Defaults, ManifestData, Preview } from '../schema/types.ts';
import { claimId } from '../values/ids.ts';
import type { Listing } from './catalog-file.ts';
import type { Asset, Manifest } from './model.ts';

function inherit<T extends Defaults>(parent: Defaults, own: T): T {
  const merged = { ...parent, ...own };
  if (parent.bump && own.bump) merged.bump = { ...parent.bump, ...own.bump };
  return merged;
}

function formatOf({ format, file, stored }: Preview): { format?: string } {
  const found = format ?? extensionOf(file ?? '') ?? extensionOf(stored?.name ?? '');
  return found === undefined ? {} : { format: found };
}

function resolveAsset(own: AssetData, defaults: Defaults, artist: string | undefined, line: number): Asset {
  return {
    id: own.id,
    title: own.title,
    ...(artist !== undefined && { artist }),
    visibility: 'label_only',
    download: 'stream_only',
    rights_holder: '',
    contributors: [],
    ...(inherit(defaults, own) as Omit<AssetData, 'id' | 'title'>),
    ...formatOf(own),
    ...(own.preview && { preview: { ...own.preview, ...formatOf(own.preview) } }),
    line,
  };
}

function duplicateIds(path: string, assets: Asset[]): Problem[] {
  const firstLines = new Map<string, number>();
  const taken = new Set(assets.map(({ id }) => id));
  return assets.flatMap(({ id, line }) => {
    const first = firstLines.get(id);
    if (first === undefined) {
      firstLines.set(id, line);
      return [];
    }
    const cause = `The asset id ${id} is already used on line ${first}.`;
    return errorAt(path, line, {
      cause,
      remedy: 'Give the newer asset an id of its own:',
      mended: `id: ${claimId(id, taken)}`,
    });
  });
}

function missingRights(path: string, assets: Asset[]): Problem[] {
  const check = (lacking: Asset[], what: string, mended: string): Problem[] => {
    const [first, ...others] = lacking;
    if (!first) return [];
    const more = others.length > 0 ? `, and neither have ${others.length} more` : '';
    const remedy = 'Add it to the asset, or under `defaults` here or in the catalogue:';
    return [
      errorAt(path, first.line, { cause: `The asset ${first.id} has no ${what}${more}.`, remedy, mended }),
    ];
  };
  return [
    ...check(
      assets.filter((asset) => asset.rights_holder === ''),
      'rights_holder',
      'rights_holder: Your Label',
    ),
    ...check(
      assets.filter((asset) => asset.contributors.length === 0),
      'contributors',
      'contributors: [{ name: The Artist, role: performer }]',
    ),
  ];
}

/** Throws a ProblemsError where the manifest breaks a rule. */
export function resolveManifest({ data, lineOf }: ReadDocument<ManifestData>, listing: Listing): Manifest {
  const { path, listedUnder, catalogDefaults } = listing;
  const { schema: _schema, defaults: ownDefaults = {}, assets: entries = [], ...header } = data;
  const defaults = inherit(catalogDefaults ?? {}, ownDefaults);
  const assets = entries.map((entry, index) =>
    resolveAsset(entry, defaults, data.artist, lineOf(['assets', index])),
  );
  throwIfErrors([...duplicateIds(path, assets), ...(catalogDefaults ? missingRights(path, assets) : [])]);
  return {
    type: listedUnder === 'drops' ? 'drop' : 'album',
    ...header,
    assets,
    path,
    listed: listedUnder !== undefined,
    line: lineOf(['id']),
  };
}

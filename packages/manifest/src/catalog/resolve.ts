// Inheritance, and the rules that span several fields of one manifest.
import { errorAt, throwIfErrors, type Problem } from '../problem.ts';
import type { ReadDocument } from '../read/document.ts';
import type { AssetData, Defaults, ManifestData, Preview } from '../schema/types.ts';
import { claimId } from '../values/ids.ts';
import type { CatalogFile } from './catalog-file.ts';
import { formatOf, kindsIn } from './kinds.ts';
import type { Asset, Manifest } from './model.ts';
import { hasClip } from './preview-starts.ts';

/** What every asset must have or inherit, with an example of each. */
const requiredFields = {
  rights_holder: 'Your Label',
  contributors: '[{ name: The Artist, role: performer }]',
};

/** The access of an asset for which no file states any. */
export const unstatedAccess = { visibility: 'label_only', download: 'stream_only' } as const;

export function inherit<T extends Defaults>(parent: Defaults, own: T): T {
  const merged = { ...parent, ...own };
  if (parent.bump && own.bump) merged.bump = { ...parent.bump, ...own.bump };
  return merged;
}

function formatField(slot: Preview): { format?: string } {
  const format = formatOf(slot);
  return format === undefined ? {} : { format };
}

function previewFields(preview: Preview | undefined): Pick<Asset, 'preview' | 'preview_start'> {
  if (!preview) return {};
  const { start, ...clip } = preview;
  const isCut = start !== undefined && !hasClip(clip);
  return isCut ? { preview_start: start } : { preview: { ...clip, ...formatField(clip) } };
}

function resolveAsset(
  { preview, ...own }: AssetData,
  defaults: Defaults,
  artist: string | undefined,
): Omit<Asset, 'kind' | 'line'> {
  return {
    id: own.id,
    title: own.title,
    ...(artist !== undefined && { artist }),
    ...unstatedAccess,
    rights_holder: '',
    contributors: [],
    ...(inherit(defaults, own) as Omit<AssetData, 'id' | 'title'>),
    ...formatField(own),
    ...previewFields(preview),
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

function missingField(path: string, assets: Asset[], field: keyof typeof requiredFields): Problem[] {
  const [first, ...others] = assets.filter((asset) => asset[field].length === 0);
  if (!first) return [];
  const more = others.length > 0 ? `, and neither have ${others.length} more` : '';
  const cause = `The asset ${first.id} has no ${field}${more}.`;
  const remedy = 'Add it to the asset, or under `defaults` here or in the catalogue:';
  return [errorAt(path, first.line, { cause, remedy, mended: `${field}: ${requiredFields[field]}` })];
}

/** Throws a ProblemsError if the manifest breaks a rule. `catalog` is undefined if it could not be read. */
export function resolveManifest(
  catalog: CatalogFile | undefined,
  path: string,
  { data, lineOf }: ReadDocument<ManifestData>,
): Manifest {
  const listedUnder = catalog?.entries.find(({ matches }) => matches(path))?.list;
  const { schema: _schema, defaults: ownDefaults = {}, assets: entries = [], ...header } = data;
  const defaults = inherit(catalog?.data.defaults ?? {}, ownDefaults);
  const kindOf = kindsIn(entries);
  const assets = entries.map((entry, index) => ({
    ...resolveAsset(entry, defaults, data.artist),
    kind: kindOf(entry),
    line: lineOf(['assets', index]),
  }));
  const missing = [
    ...missingField(path, assets, 'rights_holder'),
    ...missingField(path, assets, 'contributors'),
  ];
  // An unreadable catalogue may hold the defaults that seem to be missing.
  throwIfErrors([...duplicateIds(path, assets), ...(catalog ? missing : [])]);
  return {
    type: listedUnder === 'drops' ? 'drop' : 'album',
    ...header,
    assets,
    path,
    listed: listedUnder !== undefined,
    line: lineOf(['id']),
  };
}

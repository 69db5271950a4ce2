// What a release's assets are to a fan. A platform of version 1.0.0 states no kinds and names no cover.
import type { CatalogAsset, CatalogFile, CatalogManifest } from '../client.ts';
import { quoted } from './alert.ts';
import { formatMoment, joined } from './format.ts';

type Kind = NonNullable<CatalogAsset['kind']>;

export const titleOf = ({ title, version }: CatalogAsset): string =>
  version ? `${title} (${version})` : title;

/** As a list within a sentence. An id that came after the release was loaded stands for its title. */
export function titlesOf({ assets }: CatalogManifest, ids: string[]): string {
  const titles = new Map(assets.map((asset) => [asset.id, titleOf(asset)]));
  return ids.map((id) => quoted(titles.get(id) ?? id)).join(', ');
}

/** Why fans cannot have it yet, for the team and for a link's holder. Empty if they can. */
export function describeSecrecy({ standing, visibility, available_from: from }: CatalogAsset): string {
  if (standing !== 'team' && standing !== 'link') return '';
  return joined(
    standing === 'team' && visibility === 'label_only' && 'Label only',
    from !== undefined && Date.parse(from) > Date.now() && `Under embargo until ${formatMoment(from)}`,
  );
}

export const isPreviewOnly = ({ can }: CatalogAsset): boolean => !can.stream && can.preview;

export const needsBump = ({ can, teaser, download }: CatalogAsset): boolean =>
  !can.stream && (teaser || download === 'requires_bump');

/** Whether holding it gives more than a stranger has. The platform knows the limits, and has the last word. */
export const mayPassOn = ({ standing, visibility, download }: CatalogAsset): boolean =>
  (standing === 'holder' || standing === 'team') &&
  (visibility === 'bumped_only' || (visibility === 'public' && download === 'requires_bump'));

/** The file that this fan gets on pressing Play. */
export function fileToPlay(asset: CatalogAsset): Partial<Omit<CatalogFile, 'stream'>> {
  const file = isPreviewOnly(asset) ? asset.preview : asset;
  return file?.stream ?? file ?? {};
}

export const durationOf = (asset: CatalogAsset): number | undefined =>
  (isPreviewOnly(asset) ? asset.preview : asset)?.duration ?? fileToPlay(asset).duration;

/** `audio`, `video`, `image` and so on. */
export const mediumOf = (asset: CatalogAsset): string | undefined =>
  (fileToPlay(asset).media_type ?? asset.preview?.media_type)?.split('/')[0];

export function kindOf(asset: CatalogAsset): Kind {
  const medium = mediumOf(asset) ?? 'audio';
  return asset.kind ?? (medium === 'audio' ? 'track' : medium === 'video' ? 'video' : 'extra');
}

export const isSound = (asset: CatalogAsset): boolean =>
  ['audio', 'video'].includes(mediumOf(asset) ?? 'audio');

export const mayPlay = (asset: CatalogAsset): boolean =>
  isSound(asset) && (asset.can.stream || asset.can.preview);

export function coverOf({ cover, assets }: CatalogManifest): CatalogAsset | undefined {
  const images = assets.filter((asset) => asset.can.stream && mediumOf(asset) === 'image');
  return images.find(({ id, kind }) => (cover ? id === cover : kind === undefined));
}

export const ofKind = ({ assets }: CatalogManifest, kind: Kind): CatalogAsset[] =>
  assets.filter((asset) => kindOf(asset) === kind);

/** What plays in a row: the tracks, or the videos. Stems and other extras follow nothing. */
export const queueOf = (release: CatalogManifest, kind: Kind): CatalogAsset[] =>
  kind === 'extra' ? [] : ofKind(release, kind).filter((asset) => mayPlay(asset) && !asset.preparing);

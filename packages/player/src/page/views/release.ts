// The page of one release.
import type { CatalogAsset, CatalogRelease } from '../../client.ts';
import { linkToken } from '../address.ts';
import { coverOf, kindOf, mayPassOn, needsBump, ofKind, queueOf } from '../assets.ts';
import { offerBump } from '../bumps/offer.ts';
import { askForBump } from '../bumps/take.ts';
import { artwork } from '../covers.ts';
import { button, element, icon, named, words, type Child } from '../dom.ts';
import { counted, formatDay, formatDuration, formatType, joined } from '../format.ts';
import { play } from '../playback/player.ts';
import { teamPanel } from '../team/panel.ts';
import { notes } from './notes.ts';
import { row } from './row.ts';
import type { View } from './view.ts';

function describeLength(tracks: CatalogAsset[]): string | undefined {
  if (tracks.length === 0) return undefined;
  const isKnown = tracks.every(({ duration }) => duration !== undefined);
  const seconds = tracks.reduce((sum, { duration = 0 }) => sum + duration, 0);
  const length = seconds < 600 ? formatDuration(seconds) : `${Math.round(seconds / 60)} min`;
  return joined(counted(tracks.length, 'track'), isKnown && length);
}

function actions(release: CatalogRelease): HTMLElement {
  const { id, title, assets } = release;
  const [first] = [...queueOf(release, 'track'), ...queueOf(release, 'video')];
  const verb = first && kindOf(first) === 'video' ? 'Watch' : 'Listen';
  const bumpButton = (name: string, open: () => void): HTMLElement =>
    named(`${name} for ${title}`, button('pill', open, name));
  return element(
    'div',
    'actions',
    first && button('pill accent', () => play({ release, asset: first }), icon('play'), verb),
    !linkToken && assets.some(needsBump) && bumpButton('Get bumped', () => askForBump()),
    !linkToken && assets.some(mayPassOn) && bumpButton('Bump someone', () => offerBump(id)),
  );
}

function section(release: CatalogRelease, heading: HTMLElement, assets: CatalogAsset[]): Child {
  const rows = assets.map((asset) => row(release, asset));
  return rows.length > 0 && element('section', '', heading, element('ol', 'rows', ...rows));
}

function discs(release: CatalogRelease): Child[] {
  const tracks = ofKind(release, 'track');
  // A teaser states no disc, and stays with the track before it.
  const groups: { disc: number; assets: CatalogAsset[] }[] = [];
  for (const track of tracks) {
    const last = groups.at(-1);
    const disc = track.disc ?? (track.teaser ? last?.disc : undefined) ?? 1;
    if (last?.disc === disc) last.assets.push(track);
    else groups.push({ disc, assets: [track] });
  }
  return groups.map(({ disc, assets }) => {
    const heading = groups.length > 1 ? element('h2', '', `Disc ${disc}`) : element('h2', 'unseen', 'Tracks');
    return section(release, heading, assets);
  });
}

export function releaseView(release: CatalogRelease): View {
  const { title, artist, type, release_date, label, assets } = release;
  const cover = coverOf(release);
  const extras = assets.filter(
    (asset) => ['extra', 'cover'].includes(kindOf(asset)) && (asset !== cover || asset.can.save),
  );
  const heading = element(
    'div',
    'heading',
    type !== undefined && element('p', 'kind', formatType(type)),
    element('h1', title.length > 40 ? 'long' : '', words(title)),
    artist !== undefined && element('p', 'artist', words(artist)),
    element(
      'p',
      'facts',
      joined(release_date && formatDay(release_date), describeLength(ofKind(release, 'track'))),
    ),
    actions(release),
    assets.some(({ standing }) => standing === 'link') &&
      element(
        'p',
        'facts private-note',
        icon('lock'),
        'The label sent you this private link. Please do not pass it on.',
      ),
  );
  const content = element(
    'article',
    'release',
    artwork(release, (tint) => {
      if (content.isConnected) document.body.style.setProperty('--tint', tint);
    }),
    element(
      'div',
      '',
      heading,
      ...discs(release),
      section(release, element('h2', '', 'Videos'), ofKind(release, 'video')),
      section(release, element('h2', '', 'Extras'), extras),
      teamPanel(release),
      ...notes(release),
    ),
  );
  return { title: joined(title, artist, label.name !== artist && label.name), content, release };
}

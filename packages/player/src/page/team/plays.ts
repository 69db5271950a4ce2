// How often each track was played, and through which links.
import {
  fetchLinks,
  fetchPlays,
  type CatalogRelease,
  type PrivateLink,
  type TrackPlays,
} from '../../client.ts';
import { kindOf, titleOf } from '../assets.ts';
import { element, words, type Child } from '../dom.ts';
import { connection } from '../session.ts';
import { loadedPart, type Part } from './part.ts';

const heading = (scope: 'row' | 'col', ...text: Child[]): HTMLElement =>
  Object.assign(element('th', '', ...text), { scope });

const figure = (count?: number): HTMLElement => element('td', '', count?.toLocaleString());

function trackRows(title: string, counts: TrackPlays | undefined, links: PrivateLink[]): HTMLElement {
  const byLink = links
    .filter(({ id }) => counts?.links[id])
    .map(({ id, name }) =>
      element(
        'tr',
        'by-link',
        heading('row', 'By the link ', words(name)),
        figure(counts?.links[id]),
        figure(),
      ),
    );
  const total = element(
    'tr',
    '',
    heading('row', words(title)),
    figure(counts?.plays ?? 0),
    figure(counts?.previews ?? 0),
  );
  return element('tbody', '', total, ...byLink);
}

export function playsPart({ id, assets }: CatalogRelease): Part {
  return loadedPart('plays', async () => {
    const [tracks, links] = await Promise.all([fetchPlays(connection, id), fetchLinks(connection, id)]);
    const played = new Map(tracks.map((counts) => [counts.asset, counts]));
    const rows = assets
      .filter((asset) => played.has(asset.id) || ['track', 'video'].includes(kindOf(asset)))
      .map((asset) => trackRows(titleOf(asset), played.get(asset.id), links));
    const columns = ['Track', 'Plays', 'Previews'].map((name) => heading('col', name));
    return [
      element('table', '', element('thead', '', element('tr', '', ...columns)), ...rows),
      element('p', 'hint', 'A track’s plays include those by link. The team’s own are not counted.'),
    ];
  });
}

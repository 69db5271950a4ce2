// What the label's team sees under a release's tracks.
import type { CatalogRelease } from '../../client.ts';
import { element, fold, type Child } from '../dom.ts';
import { holdersPart } from './holders.ts';
import { linksPart } from './links.ts';
import type { Part } from './part.ts';
import { playsPart } from './plays.ts';

/** It loads at each opening, so that its figures are fresh. */
function folded(title: string, { content, load }: Part): HTMLElement {
  const made = fold(title, content);
  made.addEventListener('toggle', () => {
    if (made.open) load();
  });
  return made;
}

export function teamPanel(release: CatalogRelease): Child {
  if (!release.assets.some(({ standing }) => standing === 'team')) return false;
  return element(
    'section',
    'team',
    element('h2', '', 'For the team'),
    linksPart(release),
    element('div', '', folded('Plays', playsPart(release)), folded('Holders', holdersPart(release))),
  );
}

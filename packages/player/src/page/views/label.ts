// The label's page: a grid of covers that grows as the fan scrolls.
import { fetchCatalogPage, PlatformError, type CatalogManifest, type CatalogPage } from '../../client.ts';
import { addressOf, labelId } from '../address.ts';
import { explain, retryOffer, showAlert } from '../alert.ts';
import { describeSecrecy, needsBump } from '../assets.ts';
import { artwork } from '../covers.ts';
import { button, element, link, whenNear, words } from '../dom.ts';
import { formatType, joined } from '../format.ts';
import { loadRelease, onReleaseLoaded } from '../releases.ts';
import { connection, onFanChange } from '../session.ts';
import { showStanding } from '../standing.ts';
import { releaseView } from './release.ts';
import { messageView, type View } from './view.ts';

/** Fills whole rows of two, three or four. */
const releasesPerPage = 24;
const cards = new Map<string, HTMLElement>();
/** Kept for the visit, so that Back returns to the same place in it. */
let grid: View | undefined;

async function loadPage(after?: string): Promise<CatalogPage> {
  const page = await fetchCatalogPage(connection, { after, limit: releasesPerPage });
  showStanding(page.manifests);
  return page;
}

function cardLink(release: CatalogManifest): HTMLElement {
  const { id, title, artist, type, release_date, assets } = release;
  const secrecies = new Set(assets.map(describeSecrecy));
  const facts = joined(
    type && formatType(type),
    release_date?.slice(0, 4),
    secrecies.size === 1 && [...secrecies].join(),
    assets.every(needsBump) && 'By bump',
  );
  return link(
    'card',
    addressOf(id),
    artwork(release),
    element('h2', '', words(title)),
    artist !== undefined && element('p', '', words(artist)),
    element('p', 'facts', facts),
  );
}

function card(release: CatalogManifest): HTMLElement {
  const made = element('li', '', cardLink(release));
  cards.set(release.id, made);
  return made;
}

/** The button is for whoever gets to it before the next page has come, and for a page that failed. */
function addPage(list: HTMLElement, { manifests, next }: CatalogPage): void {
  list.append(...manifests.map(card));
  if (!next) return;
  const after = next;
  let isLoading = false;
  const more = button('pill more', () => void loadMore(), 'More releases');

  async function loadMore(): Promise<void> {
    if (isLoading) return;
    isLoading = true;
    try {
      const [page, last] = [await loadPage(after), list.lastElementChild];
      addPage(list, page);
      if (document.activeElement === more) last?.nextElementSibling?.querySelector('a')?.focus();
      more.remove();
    } catch (error) {
      isLoading = false;
      const remedy = retryOffer(() => void loadMore());
      showAlert(`More releases did not load. ${explain(error)}`, remedy);
    }
  }

  list.after(more);
  whenNear(more, () => void loadMore());
}

/** A label with one release shows it at once. */
export async function loadLabelView(): Promise<View> {
  if (grid) return grid;
  const page = await loadPage().catch((error: unknown) => {
    if (error instanceof PlatformError && error.status === 404) return undefined;
    throw error;
  });
  if (!page) {
    return messageView('This label is not here', `No label is called ${labelId}. Check the address.`);
  }
  const { label, manifests, next } = page;
  const [first, second] = manifests;
  if (!first) return messageView(label.name, 'There is nothing to hear yet.');
  const only = !second && !next && (await loadRelease(first.id));
  if (only) return releaseView(only);

  const list = element('ul', 'grid');
  grid = {
    title: label.name,
    content: element('div', '', element('h1', 'masthead', words(label.name)), list),
  };
  addPage(list, page);
  return grid;
}

onFanChange(() => (grid = undefined));

onReleaseLoaded((id, release) => {
  // A bump can open a release that the grid does not have.
  if (release && !cards.has(id)) grid = undefined;
  if (release) cards.get(id)?.replaceChildren(cardLink(release));
  else cards.get(id)?.remove();
});

// Shows the view that the address names. Links change it without loading the page again, so the music plays on.
import type { CatalogRelease } from '../client.ts';
import { addressOf, labelId, releaseInAddress } from './address.ts';
import { find, icon, link, words } from './dom.ts';
import { linkHasEnded, onLinkEnded } from './private-link.ts';
import { loadRelease, onReleaseLoaded } from './releases.ts';
import { onFanChange } from './session.ts';
import { loadLabelView } from './views/label.ts';
import { releaseView } from './views/release.ts';
import { endedLinkView, failureView, loadingView, messageView, type View } from './views/view.ts';

/** Where the fan was in a view, kept in its entry of the history. */
interface Place {
  scroll: number;
  link: string;
}

const main = find('main', HTMLElement);
let shown: View | undefined;
let latestVisit = {};

const viewOf = (release: CatalogRelease | undefined): View =>
  release
    ? releaseView(release)
    : messageView(
        'This release is not here',
        'It may have been taken down, or it may not be out yet.',
        link('pill', addressOf(), 'See all releases'),
      );

async function loadView(): Promise<View> {
  if (!labelId) return messageView('Which label?', 'Add ?label=ID to the address.');
  if (linkHasEnded()) return endedLinkView();
  const id = releaseInAddress();
  return id ? viewOf(await loadRelease(id)) : loadLabelView();
}

function show(view: View): void {
  shown = view;
  main.replaceChildren(view.content);
  const { release } = view;
  const isAtRelease = releaseInAddress() !== undefined;
  document.title = release && !isAtRelease ? release.label.name : view.title;
  const home = release && link('', addressOf(), isAtRelease && icon('back'), words(release.label.name));
  find('#home', HTMLElement).replaceChildren(home ?? '');
  if (!release) document.body.style.removeProperty('--tint');
}

/** A screen reader starts again from here. */
function focusOn(href?: string): void {
  const heading = main.querySelector('h1');
  heading?.setAttribute('tabindex', '-1');
  const followed = [...main.querySelectorAll('a')].find((one) => one.href === href);
  (followed ?? heading)?.focus({ preventScroll: true });
}

async function visit(): Promise<void> {
  const [thisVisit, isFirst] = [{}, shown === undefined];
  latestVisit = thisVisit;
  const place = history.state as Place | null;
  show(loadingView(releaseInAddress() ? 'release' : 'label'));
  try {
    const view = await loadView();
    if (latestVisit !== thisVisit) return;
    show(view);
  } catch (error) {
    if (latestVisit !== thisVisit) return;
    show(failureView(error, () => void visit()));
  }
  scrollTo(0, place?.scroll ?? 0);
  if (!isFirst) focusOn(place?.link);
}

function followLink(event: MouseEvent): void {
  const followed = event.target instanceof Element ? event.target.closest('a') : null;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!followed?.getAttribute('href')?.startsWith('?') || opensElsewhere) return;
  event.preventDefault();
  if (followed.href === location.href) {
    scrollTo(0, 0);
    return;
  }
  history.replaceState({ scroll: scrollY, link: followed.href } satisfies Place, '');
  history.pushState(null, '', followed.href);
  void visit();
}

/** Loads it afresh, even if it is the one shown. */
export function openRelease(id: string): void {
  if (releaseInAddress() !== id) history.pushState(null, '', addressOf(id));
  void visit();
}

export function startNavigation(): void {
  history.scrollRestoration = 'manual';
  document.addEventListener('click', followLink);
  addEventListener('popstate', () => void visit());
  onLinkEnded(() => void visit());
  onFanChange(() => void visit());
  onReleaseLoaded((id, release) => {
    if (shown?.release?.id !== id || JSON.stringify(shown.release) === JSON.stringify(release)) return;
    const hadFocus = main.contains(document.activeElement);
    show(viewOf(release));
    if (hadFocus) focusOn();
  });
  void visit();
}

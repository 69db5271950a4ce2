// Who holds a release and from whom, and taking a bump back.
import {
  fetchHoldersPage,
  PlatformError,
  takeBumpBack,
  type CatalogRelease,
  type Holder,
  type HoldersPage,
} from '../../client.ts';
import { explain, retryOffer, showAlert } from '../alert.ts';
import { confirmStep } from '../dialogs/confirm.ts';
import { button, element, named, setText, type Child } from '../dom.ts';
import { counted, formatMoment, joined, shortUserId } from '../format.ts';
import { connection } from '../session.ts';
import { loadedPart, type Part } from './part.ts';

/** Someone else on the team may have been quicker. */
function unlessGone(error: unknown): void {
  if (!(error instanceof PlatformError && error.status === 404)) throw error;
}

function holderRow(
  manifest: string,
  { user, bumped_by, bumped_at, assets }: Holder,
  onTaken: () => void,
): HTMLElement {
  const number = shortUserId(user);
  const ask = (): void =>
    confirmStep({
      question: 'Take this bump back?',
      text: `Fan ${number} loses what the bump opened, and their place is free again. Those whom they bumped keep theirs.`,
      verb: 'Take back',
      take: () => takeBumpBack(connection, manifest, user).catch(unlessGone),
      onTaken() {
        row.remove();
        onTaken();
      },
    });
  const about = element(
    'div',
    'about',
    Object.assign(element('strong', '', 'Fan ', element('bdi', 'fan-number', number)), { title: user }),
    element('p', 'facts', element('span', '', 'From ', element('bdi', 'fan-number', shortUserId(bumped_by)))),
    element('p', 'facts', joined(formatMoment(bumped_at), counted(assets.length, 'file'))),
  );
  const row = element('li', '', about, named(`Take back from ${number}`, button('pill', ask, 'Take back')));
  return row;
}

/** A row is taken out where it stands, so that the pages that were loaded stay. */
function holderList(manifest: string, first: HoldersPage, part: Part): Child[] {
  if (first.total === 0) return [element('p', 'hint', 'Nobody has been bumped yet.')];
  const [count, list] = [element('p', 'hint'), named('Holders', element('ul', 'entries'))];
  const more = button('pill', () => void loadMore(), 'More holders');
  let { total, next } = first;
  let isLoading = false;
  const showCount = (): void =>
    setText(count, `${counted(total, 'holder')}. Each finds their fan number in their account on this page.`);

  function onTaken(): void {
    total--;
    showCount();
    part.announce('The bump is taken back.');
  }

  function add(page: HoldersPage): void {
    ({ total, next } = page);
    const rows = page.holders.map((holder) => holderRow(manifest, holder, onTaken));
    list.append(...rows);
    if (document.activeElement === more) rows[0]?.querySelector('button')?.focus();
    more.hidden = next === null;
    showCount();
  }

  async function loadMore(): Promise<void> {
    if (isLoading || next === null) return;
    isLoading = true;
    try {
      add(await fetchHoldersPage(connection, manifest, { after: next }));
    } catch (error) {
      showAlert(
        `More holders did not load. ${explain(error)}`,
        retryOffer(() => void loadMore()),
      );
    }
    isLoading = false;
  }

  add(first);
  return [count, list, more];
}

export function holdersPart({ id }: CatalogRelease): Part {
  const part: Part = loadedPart('holders', async () =>
    holderList(id, await fetchHoldersPage(connection, id), part),
  );
  return part;
}

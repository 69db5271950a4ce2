// A release's private links, and revoking one.
import { fetchLinks, revokeLink, type CatalogRelease, type PrivateLink } from '../../client.ts';
import { quoted } from '../alert.ts';
import { titlesOf } from '../assets.ts';
import { confirmStep } from '../dialogs/confirm.ts';
import { button, element, named, words, type Child } from '../dom.ts';
import { counted, formatMoment, joined } from '../format.ts';
import { connection } from '../session.ts';
import { askForLink } from './make-link.ts';
import { loadedPart, type Part } from './part.ts';

const stateNames = {
  live: 'Live',
  expired: 'Expired',
  revoked: 'Revoked',
  taken_down: 'Ended by a take-down',
};
/** Of those that have ended. Every live link is shown. */
const fewEnded = 3;

function askToRevoke({ id, name }: PrivateLink, part: Part): void {
  confirmStep({
    question: `Revoke ${quoted(name)}?`,
    text: 'It stops working for everyone who has it, and cannot be brought back. What they have saved stays with them.',
    verb: 'Revoke',
    take: () => revokeLink(connection, id),
    onTaken() {
      part.announce(`${quoted(name)} is revoked.`);
      part.load();
    },
  });
}

function linkRow(release: CatalogRelease, link: PrivateLink, part: Part): HTMLElement {
  const { name, state, expires_at, download, assets, replaced, plays } = link;
  const isLive = state === 'live';
  const time = formatMoment(expires_at);
  const facts = joined(
    stateNames[state] + (isLive ? ` until ${time}` : state === 'expired' ? ` ${time}` : ''),
    counted(plays, 'play'),
    isLive && `Opens ${counted(assets.length, 'file')}`,
    download && 'Saving allowed',
  );
  const warning = `Replaced since this link was made: ${titlesOf(release, replaced)}. The link now gives the new version. Revoke it if it should not.`;
  return element(
    'li',
    isLive ? '' : 'ended',
    element('div', 'about', element('strong', '', words(name)), element('p', 'facts', facts)),
    isLive &&
      named(
        `Revoke ${name}`,
        button('pill', () => askToRevoke(link, part), 'Revoke'),
      ),
    isLive && replaced.length > 0 && element('p', 'warning', warning),
  );
}

function linkList(release: CatalogRelease, links: PrivateLink[], part: Part): Child[] {
  if (links.length === 0) return [element('p', 'hint', 'This release has no links yet.')];
  const rows = (some: PrivateLink[]): HTMLElement[] => some.map((link) => linkRow(release, link, part));
  const live = links.filter(({ state }) => state === 'live');
  const ended = links.filter(({ state }) => state !== 'live');
  const list = named(
    'Private links',
    element('ul', 'entries', ...rows([...live, ...ended.slice(0, fewEnded)])),
  );
  const older = ended.slice(fewEnded);
  const more = button('pill', showOlder, `Show ${counted(older.length, 'older link')}`);

  function showOlder(): void {
    list.append(...rows(older));
    part.announce(`All ${links.length} links are shown.`);
    more.remove();
  }

  return [list, older.length > 0 && more];
}

export function linksPart(release: CatalogRelease): HTMLElement {
  const part: Part = loadedPart('links', async () =>
    linkList(release, await fetchLinks(connection, release.id), part),
  );
  part.load();
  const make = button('pill', () => askForLink(release, part.load), 'Make a private link');
  return element(
    'div',
    '',
    element('div', 'lead-in', element('h3', '', 'Private links'), make),
    part.content,
  );
}

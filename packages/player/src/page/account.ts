// The button in the header: it opens the fan's account, or the sign-in.
import { linkToken } from './address.ts';
import { showAlert } from './alert.ts';
import { signInAndRedeem } from './bumps/take.ts';
import { openDialog } from './dialogs/dialog.ts';
import { button, element, find, words } from './dom.ts';
import { shortUserId } from './format.ts';
import { leaveLink } from './private-link.ts';
import { currentFan, onFanChange, signOut, type Fan } from './session.ts';
import { showStanding } from './standing.ts';

function showAccount({ id, email }: Fan): void {
  openDialog(
    'Your account',
    Boolean(email) && element('p', '', 'Signed in as ', element('strong', '', words(email ?? ''))),
    element(
      'p',
      '',
      'Your fan number is ',
      element('strong', 'fan-number', shortUserId(id)),
      '. When you hold a bump, the label sees that number and not your address.',
    ),
    element(
      'div',
      'choices',
      button('pill', () => void signOut(), 'Sign out'),
    ),
  );
}

function showLink(): void {
  openDialog(
    'Private link',
    element(
      'p',
      '',
      'You need no account here. The label sees how often this link is played. Bookmark the page to come back.',
    ),
    element('div', 'choices', button('pill', leaveLink, 'Leave the link')),
  );
}

export function startAccount(): void {
  const who = find('#who', HTMLElement);
  showStanding([]);
  who.hidden = false;
  who.addEventListener('click', () => {
    const fan = currentFan();
    if (linkToken) showLink();
    else if (fan) showAccount(fan);
    else signInAndRedeem();
  });
  onFanChange((wasRefused) => {
    if (!wasRefused || currentFan()) return;
    const offer = { name: 'Sign in again', take: signInAndRedeem };
    showAlert('Your sign-in has expired, or is not valid here. You see what anyone can.', offer);
  });
}

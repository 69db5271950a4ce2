// Passing a release on: a QR code, its link, and the code to type.
import { makeBump, PlatformError } from '../../client.ts';
import { addressOf } from '../address.ts';
import { explain } from '../alert.ts';
import { openDialog } from '../dialogs/dialog.ts';
import { button, element, named, setText } from '../dom.ts';
import { formatTime } from '../format.ts';
import { connection } from '../session.ts';
import { qrCode } from './qr-code.ts';

/** Counted from the code's arrival, since `expires_at` would need the device's clock to be right. */
const codeLifeMs = 5 * 60_000;

const grouped = (code: string): string =>
  code.length === 10 ? `${code.slice(0, 5)}-${code.slice(5)}`.toUpperCase() : code;

const readOnly = (name: string, className: string, value: string): HTMLInputElement =>
  named(name, Object.assign(element('input', className), { value, readOnly: true }));

function countdown(onEnd: () => void): HTMLElement {
  const [clock, end] = [element('span', ''), Date.now() + codeLifeMs];
  const show = (): void => setText(clock, formatTime(Math.ceil((end - Date.now()) / 1000)));
  clock.setAttribute('role', 'timer');
  show();
  const timer = setInterval(() => {
    if (clock.isConnected && Date.now() < end) {
      show();
      return;
    }
    clearInterval(timer);
    if (clock.isConnected) onEnd();
  }, 250);
  return clock;
}

function linkButtons(field: HTMLInputElement, say: (text: string) => void): HTMLElement[] {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(field.value);
      say('The link is copied.');
    } catch {
      field.select();
      say('Copy the selected link.');
    }
  }
  // It rejects when the fan closes the sheet.
  const share = (): void => void navigator.share({ url: field.value }).catch(() => undefined);
  const copying = button('pill', () => void copy(), 'Copy link');
  return 'share' in navigator ? [copying, button('pill', share, 'Share')] : [copying];
}

const explainRefusal = (error: unknown): string =>
  error instanceof PlatformError && error.status === 403
    ? 'You have no bump to give: yours are used up, it is sold out, or the label has closed it.'
    : explain(error);

export function offerBump(release: string): void {
  const [bump, status] = [element('div', 'bump'), element('p', 'centred')];
  const say = (text: string): void => setText(status, text);
  status.setAttribute('aria-live', 'polite');
  const next = button('pill accent', () => void showNext(), 'Next bump');
  openDialog('Bump someone', bump, status, element('div', 'choices', next));

  function end(reason: string): void {
    if (bump.contains(document.activeElement)) next.focus();
    bump.replaceChildren();
    say(reason);
  }

  async function showNext(): Promise<void> {
    say('Making a code…');
    try {
      // A platform of version 1.0.0 gives no address.
      const { code, url = `${addressOf()}#bump=${code}` } = await makeBump(connection, release);
      const address = readOnly('Bump link', 'code bump-link', new URL(url, location.href).href);
      const clock = countdown(() => end('That code has expired.'));
      bump.replaceChildren(
        qrCode(address.value, 'QR code of the bump'),
        readOnly('Bump code', code.length === 10 ? 'code short' : 'code', grouped(code)),
        element('p', 'centred', 'For one person, within ', clock),
        address,
        element('div', 'choices', ...linkButtons(address, say)),
      );
      say('They scan it, or type the code.');
    } catch (error) {
      end(explainRefusal(error));
    }
  }

  void showNext();
}

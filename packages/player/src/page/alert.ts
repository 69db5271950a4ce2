// The one place where the page tells the fan what has happened.
import { IntegrityError, PlatformError, TooLargeError } from '../client.ts';
import { button, element, find, icon, named } from './dom.ts';
import { isEndOfLink } from './private-link.ts';

export interface Offer {
  name: string;
  take: () => void;
}

const [notice, alert] = [find('#notice', HTMLElement), find('#alert', HTMLElement)];
const offers = find('#offers', HTMLElement);

export function clearAlert(): void {
  // The focus would otherwise fall back to the top of the page.
  if (offers.contains(document.activeElement)) {
    document
      .querySelector<HTMLElement>('#bar:not([hidden]) #toggle, main h1')
      ?.focus({ preventScroll: true });
  }
  notice.classList.remove('open');
  alert.replaceChildren();
  offers.replaceChildren();
}

export function showAlert(text: string, offer?: Offer): void {
  notice.classList.add('open');
  alert.replaceChildren(element('p', '', text));
  offers.replaceChildren(named('Dismiss', button('round', clearAlert, icon('close'))));
  if (!offer) return;
  const take = (): void => {
    clearAlert();
    offer.take();
  };
  offers.prepend(button('pill', take, offer.name));
}

/** Set apart, so that a right-to-left title does not reorder the sentence. */
export const quoted = (title: string): string =>
  /[\p{Script=Arabic}\p{Script=Hebrew}\p{Bidi_Control}]/u.test(title)
    ? `“\u2068${title}\u2069”`
    : `“${title}”`;

export function explain(error: unknown): string {
  if (error instanceof IntegrityError) {
    return 'The file that arrived is not the one that the label published. It may be damaged.';
  }
  if (isEndOfLink(error)) return 'This link has ended. Ask the label for a new one.';
  return error instanceof PlatformError || error instanceof TooLargeError
    ? error.message
    : 'The connection failed.';
}

export const retryOffer = (retry: () => void): Offer => ({ name: 'Try again', take: retry });

// Tells the views and the player when the private link in the page's address has ended.
import { PlatformError } from '../client.ts';
import { addressOf, linkToken } from './address.ts';

const listeners: (() => void)[] = [];
let hasEnded = false;

export const linkHasEnded = (): boolean => hasEnded;

/** The platform answers alike for a link that was revoked, has expired, was taken down or never was. */
export const isEndOfLink = (error: unknown): boolean =>
  linkToken !== undefined && error instanceof PlatformError && error.status === 401;

export function onLinkEnded(listener: () => void): void {
  listeners.push(listener);
}

/** Does nothing for any other error. */
export function noticeEndOfLink(error: unknown): void {
  if (hasEnded || !isEndOfLink(error)) return;
  hasEnded = true;
  for (const listener of listeners) listener();
}

/** To the label's page, as whoever the browser is signed in as. */
export const leaveLink = (): void => location.assign(addressOf(undefined, ''));

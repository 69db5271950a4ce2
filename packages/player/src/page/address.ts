// What the page's address says, and the addresses of its views.
import type { Connection } from '../client.ts';
import { find } from './dom.ts';

const parameter = (name: string): string | undefined =>
  new URLSearchParams(location.search).get(name) || undefined;

export const labelId = parameter('label') ?? '';

/** The platform and the label, with no token. */
export const asStranger: Connection = {
  apiUrl: new URL(find('meta[name=api-url]', HTMLMetaElement).content, location.href).href,
  label: labelId,
};

/** A fragment is never sent to a server. Unless it is a private link's, it is moved out of the address, which a fan may share. */
export function takeFragment(): URLSearchParams {
  const fragment = new URLSearchParams(location.hash.slice(1));
  if (!linkToken) history.replaceState(history.state, '', location.pathname + location.search);
  return fragment;
}

export const releaseInAddress = (): string | undefined => parameter('release');

/**
 * The token of a private link, less any full stop or bracket that a mail put after it. It stays in the fragment, which no
 * request carries, so that the page can be reloaded or bookmarked. While it is there, the tab uses no session.
 */
export const linkToken = /^#link=(\w+)/.exec(location.hash)?.[1];

/** Of a release, or else of the label. An empty `link` leaves the private link behind. */
export function addressOf(release?: string, link = linkToken): string {
  const query = new URLSearchParams({ label: labelId, ...(release && { release }) });
  return `?${query.toString()}${link ? `#link=${link}` : ''}`;
}

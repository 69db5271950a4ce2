// What the page's address says, and the addresses of its views.

const parameter = (name: string): string | undefined =>
  new URLSearchParams(location.search).get(name) || undefined;

export const labelId = parameter('label') ?? '';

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

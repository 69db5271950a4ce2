// What the page's address says, and the addresses of its views.

const parameter = (name: string): string | undefined =>
  new URLSearchParams(location.search).get(name) || undefined;

export const labelId = parameter('label') ?? '';

export const releaseInAddress = (): string | undefined => parameter('release');

/** Of a release, or else of the label. */
export const addressOf = (release?: string): string =>
  `?${new URLSearchParams({ label: labelId, ...(release && { release }) }).toString()}`;

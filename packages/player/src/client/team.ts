// What only a label's team may do: private links, holders, and the counts of plays.
import { request, requestJson, type ConnectionSource } from './request.ts';

export interface LinkRequest {
  /** Such as whom it is for. Only the team sees it. */
  name: string;
  /** A time with its zone, a year away at most. The default is in 30 days. */
  expires_at?: string;
  /** Whether its holder may save the masters. */
  download?: boolean;
  /** The ids to open. The default is every track and video, and the cover. An extra is never opened. */
  assets?: string[];
}

export interface PrivateLink {
  id: string;
  name: string;
  download: boolean;
  created_at: string;
  expires_at: string;
  state: 'live' | 'expired' | 'revoked' | 'taken_down';
  /** The ids that it opens, less any that were taken down. */
  assets: string[];
  /** Those of them whose master has been replaced since it was made. */
  replaced: string[];
  plays: number;
}

export interface NewLink extends PrivateLink {
  /** For the `token` of a connection. The platform cannot give it again. */
  token: string;
  /** Of the listening page, with the token. */
  url: string;
}

export interface Holder {
  /** The id of their account, as is `bumped_by`. */
  user: string;
  bumped_by: string;
  bumped_at: string;
  assets: string[];
}

export interface HoldersPage {
  holders: Holder[];
  total: number;
  /** What to give as `after` for the next page, or null on the last. */
  next: string | null;
}

export interface TrackPlays {
  asset: string;
  title: string;
  /** With those by link, and without previews. */
  plays: number;
  previews: number;
  /** Plays by the id of a link. */
  links: Record<string, number>;
}

const releasePath = (manifest: string): string => `/manifests/${encodeURIComponent(manifest)}`;

export async function makeLink(
  connection: ConnectionSource,
  manifest: string,
  link: LinkRequest,
): Promise<NewLink> {
  const response = await request(connection, `${releasePath(manifest)}/links`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(link),
  });
  return (await response.json()) as NewLink;
}

/** Newest first, with those that have ended. */
export async function fetchLinks(connection: ConnectionSource, manifest: string): Promise<PrivateLink[]> {
  return (await requestJson<{ links: PrivateLink[] }>(connection, `${releasePath(manifest)}/links`)).links;
}

export async function revokeLink(connection: ConnectionSource, id: string): Promise<void> {
  await request(connection, `/links/${encodeURIComponent(id)}`, { method: 'DELETE' });
}

/** Up to 100, in the order of their ids. */
export function fetchHoldersPage(
  connection: ConnectionSource,
  manifest: string,
  { after = '' }: { after?: string } = {},
): Promise<HoldersPage> {
  return requestJson(connection, `${releasePath(manifest)}/holders?after=${encodeURIComponent(after)}`);
}

/** Those whom this holder has bumped keep theirs. */
export async function takeBumpBack(
  connection: ConnectionSource,
  manifest: string,
  user: string,
): Promise<void> {
  await request(connection, `${releasePath(manifest)}/holders/${encodeURIComponent(user)}`, {
    method: 'DELETE',
  });
}

/** Only the tracks and videos that have been played. */
export async function fetchPlays(connection: ConnectionSource, manifest: string): Promise<TrackPlays[]> {
  return (await requestJson<{ tracks: TrackPlays[] }>(connection, `${releasePath(manifest)}/plays`)).tracks;
}

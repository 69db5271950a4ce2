// What the page and the service worker say to each other. After an upgrade an open page meets the new worker, so
// add to these messages and change none.

/** Beside the worker's script. No server has anything there, so an unchecked byte cannot reach a media element. */
export const streamFolder = 'checked-stream/';

/** From a page that the worker does not control, as after a hard reload. */
export const claimMessage = 'label-vault:claim';

/** From the worker, with a port. The page answers on the port with a `ReplyHead`, or with null if it has no such stream. */
export interface StreamQuestion {
  type: 'label-vault:stream';
  url: string;
  range: string | null;
}

export interface ReplyHead {
  status: number;
  headers: Record<string, string>;
}

/** The page's answer to each further message on the port. */
export type ReplyPart = Uint8Array | 'end' | 'failed';

import type { Context } from 'hono';

/** The caller's network address, for limits alone. It is never stored or logged. */
export function addressOf(c: Context): string {
  const { incoming } = (c.env ?? {}) as { incoming?: { socket: { remoteAddress?: string } } };
  return incoming?.socket.remoteAddress ?? '';
}

import { createHash } from 'node:crypto';
import { unauthorized } from '../errors.ts';

export function randomHex(bytes: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

/** Tokens and codes are stored as this alone. They are random and long, so a plain hash is enough. */
export function hashOfSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Nothing when there is no header. A header of any other form is refused, never ignored. */
export function bearerToken(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  const token = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (!token) throw unauthorized('Send the token as "Authorization: Bearer TOKEN".');
  return token;
}

import { createHash, randomBytes } from 'node:crypto';
import { unauthorized } from '../errors.ts';

export const randomHex = (bytes: number): string => randomBytes(bytes).toString('hex');

/** Tokens and codes are stored as this alone. They are random and long, so a plain hash is enough. */
export function hashOfSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Returns undefined if there is no header. A header of any other form is refused, never ignored. */
export function bearerToken(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  const token = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (!token) throw unauthorized('Send the token as "Authorization: Bearer TOKEN".');
  return token;
}

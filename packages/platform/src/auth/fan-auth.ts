import type { JWTVerifyGetKey } from 'jose';
import { unauthorized } from '../errors.ts';
import type { Services } from '../services.ts';
import { bearerToken } from './secrets.ts';
import { remoteKeys, verifyJwt } from './verify-jwt.ts';

/** The `sub` of a Supabase Auth token, or null for a caller who sends none. A bad token throws. */
export type IdentifyFan = (request: Request) => Promise<string | null>;

export function fanIdentifier({ config: { fanJwksUrl, fanJwtSecret }, now }: Services): IdentifyFan {
  const algorithms = [...(fanJwksUrl ? ['RS256', 'ES256'] : []), ...(fanJwtSecret ? ['HS256'] : [])];
  const published = remoteKeys(() => Promise.resolve(fanJwksUrl ?? ''));
  const secret = new TextEncoder().encode(fanJwtSecret);
  const keys: JWTVerifyGetKey = (header, token) =>
    header.alg === 'HS256' ? secret : published(header, token);

  return async (request) => {
    const token = bearerToken(request.headers.get('authorization') ?? undefined);
    if (!token) return null;
    if (algorithms.length === 0) throw unauthorized('This platform has no sign-in set up.');
    const { sub } = await verifyJwt(token, keys, now(), { algorithms, audience: 'authenticated' });
    if (typeof sub !== 'string' || !/^[ -~]{1,255}$/.test(sub)) {
      throw unauthorized('The token names no user.');
    }
    return sub;
  };
}

// Who is calling a fans' route: a stranger, someone signed in with Supabase Auth, or the holder of a private link.
import { decodeJwt, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import { select } from '../db/database.ts';
import { unauthorized } from '../errors.ts';
import { isUserId } from '../ids.ts';
import type { Services } from '../services.ts';
import { bearerToken, hashOfSecret } from './secrets.ts';
import { remoteKeys, verifyJwt } from './verify-jwt.ts';

export const linkTokenPrefix = 'lvl_';

/** A stranger has none of these. */
export interface Caller {
  /** The `sub` of their token. */
  user?: string;
  /** In lower case, and only if the token proves it. */
  email?: string;
  anonymous?: boolean;
  link?: { id: string; download: boolean };
}

/** Throws for a bad token, and for a link that has ended. */
export type IdentifyFan = (request: Request, labelId: string) => Promise<Caller>;

/** Supabase's clients send the project's public key where nobody is signed in. Its older form is a JWT. */
function isPublishableKey(token: string): boolean {
  if (token.startsWith('sb_publishable_')) return true;
  try {
    const { role, sub } = decodeJwt(token);
    return role === 'anon' && sub === undefined;
  } catch {
    return false;
  }
}

/** A password or another provider may never have checked the address, and an `otp` may have come by phone. */
function mailedAddress({ email, phone, amr, is_anonymous }: JWTPayload): string | undefined {
  const methods = Array.isArray(amr) ? (amr as ({ method?: unknown } | string | null)[]) : [];
  const wasMailed = methods
    .map((entry) => (typeof entry === 'string' ? entry : entry?.method))
    .some((method) => method === 'otp' || method === 'magiclink');
  // Lower-casing other letters could turn a stranger's address into a member's, as the Kelvin sign becomes k.
  const isPlain = typeof email === 'string' && /^[!-~]{3,320}$/.test(email);
  return wasMailed && isPlain && !phone && !is_anonymous ? email.toLowerCase() : undefined;
}

export function fanIdentifier({ database, config, confirmsEmail, now }: Services): IdentifyFan {
  const { fanJwksUrl, fanJwtSecret, fanAuth } = config;
  const algorithms = [...(fanJwksUrl ? ['RS256', 'ES256'] : []), ...(fanJwtSecret ? ['HS256'] : [])];
  const published = remoteKeys(() => Promise.resolve(fanJwksUrl ?? ''));
  const secret = new TextEncoder().encode(fanJwtSecret);
  const keys: JWTVerifyGetKey = (header, token) =>
    header.alg === 'HS256' ? secret : published(header, token);

  async function byLink(token: string, labelId: string): Promise<Caller> {
    const [link] = await select<Required<Caller>['link']>(
      database,
      `select id, download from label_vault.links k
       where label_id = $1 and sha256 = $2 and revoked_at is null and expires_at > $3::text::timestamptz
         and exists (select from label_vault.link_assets where link_id = k.id)`,
      [labelId, hashOfSecret(token), new Date(now()).toISOString()],
    );
    if (!link) throw unauthorized('This link has ended. Ask the label for a new one.');
    return { link };
  }

  async function bySignIn(token: string): Promise<Caller> {
    if (algorithms.length === 0) throw unauthorized('This platform has no sign-in set up.');
    const claims = await verifyJwt(token, keys, now(), { algorithms, audience: 'authenticated' });
    if (typeof claims.sub !== 'string' || !isUserId(claims.sub)) {
      throw unauthorized('The token names no user.');
    }
    const address = mailedAddress(claims);
    const email = address && (await confirmsEmail()) === 'yes' ? address : undefined;
    return { user: claims.sub, email, anonymous: claims.is_anonymous === true };
  }

  return async (request, labelId) => {
    const token = bearerToken(request.headers.get('authorization') ?? undefined);
    if (!token || token === fanAuth?.key || isPublishableKey(token)) return {};
    return token.startsWith(linkTokenPrefix) ? byLink(token, labelId) : bySignIn(token);
  };
}

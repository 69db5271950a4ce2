import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import type { JWTPayload, JWTVerifyGetKey, JWTVerifyOptions } from 'jose';
import { ApiError, unauthorized, unavailable } from '../errors.ts';

/** Keys from a URL. A failure to fetch them is a 503, since the token may be valid. */
export function remoteKeys(findUrl: () => Promise<string>): JWTVerifyGetKey {
  let keys: JWTVerifyGetKey | undefined;
  return async (header, token) => {
    try {
      keys ??= createRemoteJWKSet(new URL(await findUrl()));
      return await keys(header, token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys) {
        throw error;
      }
      throw unavailable("The token cannot be checked, because its issuer's keys are out of reach.", 5);
    }
  };
}

export async function verifyJwt(
  token: string,
  keys: JWTVerifyGetKey,
  now: number,
  options: JWTVerifyOptions,
): Promise<JWTPayload> {
  const expiry = { requiredClaims: ['exp'], currentDate: new Date(now), clockTolerance: 5 };
  try {
    return (await jwtVerify(token, keys, { ...expiry, ...options })).payload;
  } catch (error) {
    if (error instanceof ApiError) throw error;
    if (error instanceof errors.JWTExpired) throw unauthorized('The token has expired.');
    const claim = error instanceof errors.JWTClaimValidationFailed ? error.claim : undefined;
    if (claim === 'aud') throw unauthorized(`The token is not for the audience ${String(options.audience)}.`);
    throw unauthorized(claim ? `The token's claim "${claim}" is not accepted.` : 'The token is not valid.');
  }
}

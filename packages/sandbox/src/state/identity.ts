// The sandbox's signing keys: GitHub's for OIDC, and the one GitHub App's.
import { generateKeyPairSync, randomUUID, type KeyPairKeyObjectResult } from 'node:crypto';
import { SignJWT, type JWTPayload } from 'jose';

const keys = new Map<string, KeyPairKeyObjectResult>();

/** Made on first use and shared by every sandbox in the process: RSA keys are slow to make. */
export function keyPair(purpose: 'oidc' | 'app'): KeyPairKeyObjectResult {
  const pair = keys.get(purpose) ?? generateKeyPairSync('rsa', { modulusLength: 2048 });
  keys.set(purpose, pair);
  return pair;
}

export const appId = '424242';

export class Identity {
  /** The claims behind each job's ACTIONS_ID_TOKEN_REQUEST_TOKEN. */
  readonly jobs = new Map<string, JWTPayload>();

  registerJob(claims: JWTPayload): string {
    const requestToken = randomUUID();
    this.jobs.set(requestToken, claims);
    return requestToken;
  }

  sign(claims: JWTPayload): Promise<string> {
    const now = Math.floor(Date.now() / 1000);
    return new SignJWT({ iat: now, nbf: now - 5, exp: now + 300, jti: randomUUID(), ...claims })
      .setProtectedHeader({ alg: 'RS256', kid: 'sandbox' })
      .sign(keyPair('oidc').privateKey);
  }
}

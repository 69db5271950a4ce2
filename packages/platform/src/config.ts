import { Buffer } from 'node:buffer';
import { createPrivateKey } from 'node:crypto';
import { isSecureUrl } from '@label-vault/protocol/wire';
import { readCacheConfig, type CacheConfig } from './cache/cache-config.ts';
import { SetupError } from './errors.ts';

export interface Config {
  publicUrl?: string;
  oidcIssuer: string;
  githubApiUrl: string;
  /** The key is in PKCS #8. */
  githubApp?: { id: string; privateKey: string };
  fanJwksUrl?: string;
  fanJwtSecret?: string;
  /** Supabase Auth, as its client is given it. The key is public. */
  fanAuth?: { url: string; key: string };
  allowAnonymousBumps: boolean;
  /** The listening page, where it is hosted apart. */
  pageUrl?: string;
  corsOrigins: string[];
  /** Requests a minute for one caller, or 0 for no limit. */
  rateLimit: number;
  /** How many proxies add to X-Forwarded-For. */
  trustedProxies?: number;
  /** Where the host itself puts the caller's address. `trustedProxies` comes first. */
  addressHeader?: string;
  drainSeconds: number;
  cache: CacheConfig;
}

/** In its older form it is a JWT for the role service_role. */
function isSecretKey(key: string): boolean {
  const claims = Buffer.from(key.split('.')[1] ?? '', 'base64url').toString();
  return key.startsWith('sb_secret_') || claims.includes('"service_role"');
}

/** Throws one error that lists every mistake. */
export function readConfig(variable: (name: string) => string | undefined): Config {
  const mistakes: string[] = [];
  const text = (name: string): string | undefined => variable(name)?.trim() || undefined;

  function url(name: string): string | undefined {
    const value = text(name)?.replace(/\/+$/, '');
    if (value !== undefined && !isSecureUrl(value)) {
      mistakes.push(`${name} must be an https:// address, or an http:// one on this machine.`);
    }
    return value;
  }

  function githubApp(): Config['githubApp'] {
    const [id, pem] = [text('GITHUB_APP_ID'), text('GITHUB_APP_PRIVATE_KEY')];
    if (!id || !pem) {
      if (id || pem) mistakes.push('Set both GITHUB_APP_ID and GITHUB_APP_PRIVATE_KEY, or neither.');
      return undefined;
    }
    try {
      // GitHub hands out PKCS #1, and secret stores often turn line ends into \n.
      const key = createPrivateKey(pem.replaceAll('\\n', '\n'));
      return { id, privateKey: key.export({ type: 'pkcs8', format: 'pem' }).toString() };
    } catch {
      mistakes.push('GITHUB_APP_PRIVATE_KEY is not a private key. Give the whole content of the .pem file.');
      return undefined;
    }
  }

  function fanAuth(): Config['fanAuth'] {
    const [address, key] = [url('FAN_AUTH_URL'), text('FAN_AUTH_KEY')];
    if (!address || !key) {
      if (address || key) mistakes.push('Set both FAN_AUTH_URL and FAN_AUTH_KEY, or neither.');
      return undefined;
    }
    if (isSecretKey(key)) {
      mistakes.push(
        'FAN_AUTH_KEY is a secret key, and every fan would be given it. Use the publishable key.',
      );
    }
    return { url: address.endsWith('/auth/v1') ? address : `${address}/auth/v1`, key };
  }

  function flag(name: string): boolean {
    const value = text(name)?.toLowerCase() ?? 'false';
    if (!['true', '1', 'false', '0'].includes(value)) mistakes.push(`${name} must be true or false.`);
    return value === 'true' || value === '1';
  }

  function wholeNumber(name: string, digits: number, meaning: string): number | undefined {
    const value = text(name);
    if (value === undefined) return undefined;
    if (!/^\d+$/.test(value) || value.length > digits) {
      mistakes.push(`${name} must be a whole number from 0 to ${'9'.repeat(digits)}: ${meaning}.`);
    }
    return Number(value);
  }

  const auth = fanAuth();
  const config = {
    publicUrl: url('PUBLIC_URL'),
    oidcIssuer: url('OIDC_ISSUER') ?? 'https://token.actions.githubusercontent.com',
    githubApiUrl: url('GITHUB_API_URL') ?? 'https://api.github.com',
    githubApp: githubApp(),
    fanJwksUrl: url('FAN_JWKS_URL') ?? (auth && `${auth.url}/.well-known/jwks.json`),
    fanJwtSecret: text('FAN_JWT_SECRET'),
    fanAuth: auth,
    allowAnonymousBumps: flag('ALLOW_ANONYMOUS_BUMPS'),
    pageUrl: url('PAGE_URL')?.replace(/(?<!\.html)$/, '/'),
    corsOrigins: (text('CORS_ORIGINS') ?? '').split(/\/?[\s,]+|\/$/).filter(Boolean),
    // Enough for 2,000 phones at one address that each open the page and play in the same minute.
    rateLimit: wholeNumber('RATE_LIMIT', 9, 'requests a minute for one caller, or 0 for no limit') ?? 30_000,
    trustedProxies: wholeNumber('TRUSTED_PROXIES', 1, 'how many proxies stand in front of the server'),
    // Docker kills a container ten seconds after it asks it to stop.
    drainSeconds: wholeNumber('DRAIN_SECONDS', 4, 'how long streams may go on after SIGTERM') ?? 7,
    cache: readCacheConfig(text, mistakes),
  };
  if (mistakes.length > 0) throw new SetupError(mistakes.join('\n'));
  return config;
}

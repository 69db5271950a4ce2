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
  corsOrigins: string[];
  cache: CacheConfig;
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

  const config = {
    publicUrl: url('PUBLIC_URL'),
    oidcIssuer: url('OIDC_ISSUER') ?? 'https://token.actions.githubusercontent.com',
    githubApiUrl: url('GITHUB_API_URL') ?? 'https://api.github.com',
    githubApp: githubApp(),
    fanJwksUrl: url('FAN_JWKS_URL'),
    fanJwtSecret: text('FAN_JWT_SECRET'),
    corsOrigins: (text('CORS_ORIGINS') ?? '').split(/\/?[\s,]+|\/$/).filter(Boolean),
    cache: readCacheConfig(text, mistakes),
  };
  if (mistakes.length > 0) throw new SetupError(mistakes.join('\n'));
  return config;
}

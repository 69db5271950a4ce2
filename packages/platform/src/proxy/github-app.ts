import { importPKCS8, SignJWT } from 'jose';
import { unavailable } from '../errors.ts';
import type { BaseServices } from '../services.ts';
import type { Expiring } from './expiring-cache.ts';
import { apiHeaders, fetchUpstream, UpstreamError } from './upstream.ts';

/** A label's repository, as the operator registered it. */
export interface VaultRepository {
  id: number;
  name: string;
}

const renewEarlyMs = 5 * 60_000;

async function appJwt({ config: { githubApp } }: BaseServices): Promise<string> {
  if (!githubApp) throw unavailable('Streaming is not set up on this platform.', 3600);
  const seconds = Math.floor(Date.now() / 1000);
  // GitHub refuses a JWT from its future, and clocks drift.
  return new SignJWT({ iss: githubApp.id, iat: seconds - 60, exp: seconds + 480 })
    .setProtectedHeader({ alg: 'RS256' })
    .sign(await importPKCS8(githubApp.privateKey, 'RS256'));
}

async function callApi<T>(action: string, url: string, init: RequestInit): Promise<T> {
  const response = await fetchUpstream(action, url, init);
  const reply: unknown = response.ok ? await response.json().catch(() => undefined) : undefined;
  if (!reply) throw new UpstreamError(action, response);
  return reply as T;
}

interface Installation {
  id: number;
  suspended_at?: string | null;
  permissions?: { contents?: string };
}

export async function findInstallation(services: BaseServices, repository: string): Promise<Installation> {
  return callApi(
    `find the App's installation on ${repository}`,
    `${services.config.githubApiUrl}/repos/${repository}/installation`,
    { headers: apiHeaders(await appJwt(services)) },
  );
}

/** Narrowed by id, so a repository that has taken over the name gets no token. */
export async function mintToken(services: BaseServices, vault: VaultRepository): Promise<Expiring<string>> {
  const { githubApiUrl } = services.config;
  const headers = apiHeaders(await appJwt(services));
  const { id } = await findInstallation(services, vault.name);
  const body = JSON.stringify({ repository_ids: [vault.id], permissions: { contents: 'read' } });
  const { token, expires_at } = await callApi<{ token: string; expires_at: string }>(
    `get a token for ${vault.name}`,
    `${githubApiUrl}/app/installations/${id}/access_tokens`,
    { method: 'POST', body, headers: { ...headers, 'content-type': 'application/json' } },
  );
  return { value: token, until: Date.parse(expires_at) - renewEarlyMs };
}

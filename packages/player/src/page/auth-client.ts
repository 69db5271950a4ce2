// Supabase Auth's client, loaded when it is first needed, and the session that it keeps on the device.
import type { GoTrueClient } from '@supabase/auth-js';
import { ConnectionError, fetchSignIn } from '../client.ts';
import { asStranger } from './address.ts';
import { deviceStore, keptJson } from './storage.ts';

/** One sign-in serves every label of a platform. */
export const sessionKey = `label-vault:session:${asStranger.apiUrl}`;
const requestLimitMs = 20_000;
let loading: Promise<GoTrueClient | undefined> | undefined;
let failures = 0;

/** It may have expired. */
export function storedToken(): string | undefined {
  const token = (keptJson(sessionKey) as { access_token?: unknown } | undefined)?.access_token;
  return typeof token === 'string' ? token : undefined;
}

async function load(): Promise<GoTrueClient | undefined> {
  // A browser remembers that an import failed, for as long as the address is the same.
  const script = new URL(`auth.js${failures > 0 ? `?try=${failures}` : ''}`, import.meta.url).href;
  const [settings, library] = await Promise.all([
    fetchSignIn(asStranger),
    (import(script) as Promise<typeof import('../auth.ts')>).catch((cause: unknown) => {
      throw new ConnectionError('The script for signing in did not load.', { cause });
    }),
  ]);
  if (!settings) return undefined;
  return new library.GoTrueClient({
    url: settings.url,
    headers: { apikey: settings.key },
    storage: deviceStore,
    storageKey: sessionKey,
    detectSessionInUrl: false,
    // Its timer stops in a hidden tab, where music plays on. Each request renews the token instead, if that is due.
    autoRefreshToken: false,
    fetch: (url, options) => fetch(url, { ...options, signal: AbortSignal.timeout(requestLimitMs) }),
  });
}

/** Resolves to undefined if the platform has no sign-in set up. */
export function authClient(): Promise<GoTrueClient | undefined> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    failures += 1;
    throw error;
  });
  return loading;
}

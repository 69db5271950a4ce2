import { requestJson, type ConnectionSource } from './request.ts';

/**
 * A code that passes this fan's access to a release on to whoever redeems it. `url` opens the listening page with
 * it, and is absent from a platform of version 1.0.0.
 */
export async function makeBump(
  connection: ConnectionSource,
  manifest: string,
): Promise<{ code: string; expires_at: string; url?: string }> {
  return requestJson(connection, `/manifests/${encodeURIComponent(manifest)}/bumps`, 'POST');
}

/** Needs no token. It swaps a code for one that keeps its place while the fan signs in, and is redeemed in its stead. */
export async function holdBump(
  connection: ConnectionSource,
  code: string,
): Promise<{ code: string; expires_at: string }> {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}/hold`, 'POST');
}

/** `manifest` is absent while all that the fan now holds is under embargo. */
export async function redeemBump(
  connection: ConnectionSource,
  code: string,
): Promise<{ manifest?: string; assets: string[] }> {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}`, 'POST');
}

import { requestJson, type ConnectionSource } from './request.ts';

/** A code that passes this fan's access to a release on to whoever redeems it. */
export async function makeBump(
  connection: ConnectionSource,
  manifest: string,
): Promise<{ code: string; expires_at: string }> {
  return requestJson(connection, `/manifests/${encodeURIComponent(manifest)}/bumps`, 'POST');
}

export async function redeemBump(
  connection: ConnectionSource,
  code: string,
): Promise<{ manifest?: string; assets: string[] }> {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}`, 'POST');
}

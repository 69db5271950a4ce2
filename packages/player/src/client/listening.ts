// What a player says to the platform beside asking for bytes, which it may have fetched long before they sound.
import { PlatformError } from './errors.ts';
import { request, type ConnectionSource } from './request.ts';
import { fileRoute, streamOf, type StreamRequest } from './source.ts';

/** By status, since the reply to a HEAD has no body to say it in. */
const refusals: Record<number, { code: string; message: string } | undefined> = {
  401: { code: 'unauthorized', message: 'The link or the sign-in has ended.' },
  403: { code: 'forbidden', message: 'This is no longer open to you.' },
  404: { code: 'not_found', message: 'This is no longer here.' },
  409: { code: 'replaced', message: 'The label has just replaced this file.' },
};

/** Counts one play. Call it when the sound starts. It never rejects, and is not tried again, which could count twice. */
export async function reportPlay(
  connection: ConnectionSource,
  wanted: Omit<StreamRequest, 'signal'>,
): Promise<void> {
  const { asset, preview } = wanted;
  // Without `stream` the bytes came by a route that counts for itself, or from a platform that counts nothing.
  if (!(preview ? asset.preview : asset)?.stream) return;
  try {
    await request(connection, `${fileRoute(wanted)}/plays`, { method: 'POST', keepalive: true });
  } catch {
    // A lost count is no reason to trouble the listener.
  }
}

/**
 * Asks whether the caller may still play this file, and fetches none of it. Returns the refusal, or undefined if there is
 * none. A platform that is busy or out of reach has refused nothing.
 */
export async function findRefusal(
  connection: ConnectionSource,
  wanted: StreamRequest,
): Promise<PlatformError | undefined> {
  try {
    await request(connection, streamOf(wanted).path, { method: 'HEAD', signal: wanted.signal });
  } catch (error) {
    if (!(error instanceof PlatformError)) return undefined;
    const refusal = refusals[error.status];
    return refusal && new PlatformError(error.status, refusal.message, refusal);
  }
  return undefined;
}

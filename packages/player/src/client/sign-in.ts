import { PlatformError } from './errors.ts';
import { requestJson, type ConnectionSource } from './request.ts';

/** The address and the publishable key of the platform's Supabase Auth, or undefined if it has none set up. */
export async function fetchSignIn(
  connection: ConnectionSource,
): Promise<{ url: string; key: string } | undefined> {
  try {
    return await requestJson(connection, '/sign-in');
  } catch (error) {
    if (error instanceof PlatformError && error.status === 404) return undefined;
    throw error;
  }
}

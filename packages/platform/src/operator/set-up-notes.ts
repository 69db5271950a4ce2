// What a server says once, as it starts: each thing that is not configured, and what follows from that.
import type { Config } from '../config.ts';
import type { Services } from '../services.ts';

export interface Host {
  /** Under Node: the address that stands in for a missing PUBLIC_URL. */
  listeningUrl?: string;
  /** PGlite's folder, if that is the database. */
  embeddedIn?: string;
}

function signInNote({ fanAuth, fanJwksUrl, fanJwtSecret }: Config): string | undefined {
  if (fanAuth) return undefined;
  return (fanJwksUrl ?? fanJwtSecret)
    ? "FAN_AUTH_URL and FAN_AUTH_KEY are not set, so the listening page offers no sign-in. Fans' tokens from your own app are accepted."
    : "FAN_AUTH_URL and FAN_AUTH_KEY are not set, so nobody can sign in: there are no bumps, and a label's team sees only what strangers see.";
}

function publicUrlNote({ publicUrl }: Config, { listeningUrl }: Host): string | undefined {
  if (publicUrl) return undefined;
  return listeningUrl
    ? 'PUBLIC_URL is not set, so links, QR codes and the audience of workflows use the listening address, which other machines may not reach.'
    : 'PUBLIC_URL is not set, so workflows cannot sync, and links and QR codes lead nowhere.';
}

function cacheNote({ cache }: Config, { listeningUrl }: Host): string | undefined {
  const consequence =
    'so there is no cache: every play is fetched from GitHub, which may throttle the label.';
  if (cache.maxBytes === 0) return `CACHE_MAX_GB is 0, ${consequence}`;
  return (listeningUrl ?? cache.bucket) ? undefined : `CACHE_BUCKET is not set, ${consequence}`;
}

/** The server speaks plain HTTP, so an https:// address means that something stands in front of it. */
function proxyNote({ publicUrl, trustedProxies, addressHeader }: Config): string | undefined {
  if (!publicUrl?.startsWith('https:') || trustedProxies !== undefined || addressHeader) return undefined;
  return "TRUSTED_PROXIES is not set, so all strangers count as one caller, with the proxy's address. Set it to the number of proxies in front of this server, usually 1.";
}

export function setUpNotes(config: Config, host: Host): string[] {
  return [
    !config.githubApp &&
      'GITHUB_APP_ID and GITHUB_APP_PRIVATE_KEY are not set, so no file can be fetched from GitHub. Labels can sync, and fans cannot play.',
    signInNote(config),
    publicUrlNote(config, host),
    host.embeddedIn &&
      `DATABASE_URL is not set, so the data is in an embedded database in ${host.embeddedIn}. It serves one server and one query at a time; back that folder up.`,
    cacheNote(config, host),
    proxyNote(config),
  ].filter((note) => typeof note === 'string');
}

export async function reportSetUp(
  { log, confirmsEmail }: Pick<Services, 'log' | 'confirmsEmail'>,
  config: Config,
  host: Host = {},
): Promise<void> {
  for (const note of setUpNotes(config, host)) log(note);
  // It logs what it finds, and does not repeat that for the first fan.
  await confirmsEmail();
}

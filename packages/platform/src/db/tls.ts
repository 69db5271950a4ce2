// Whether, and how strictly, the connection to Postgres is encrypted.
import { SetupError } from '../errors.ts';

const modes = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

export interface TlsVariables {
  /** DATABASE_CA: the certificate, in PEM, that the server's must be signed by. */
  ca?: string;
  /** PGSSLMODE. The URL's own mode comes first. */
  mode?: string;
}

export type Tls = false | 'prefer' | { ca: string; checkServerIdentity?: () => undefined };

/** With no host, the driver takes PGHOST, which may be anywhere. A path is a Unix socket. */
const isLocal = (host: string): boolean => /^(localhost|127(\.\d+){3}|\[?::1\]?|(\/|%2f).*)$/i.test(host);

/** The driver's `ssl` option. Undefined where the operator has named a mode, which the driver then follows. */
export function tlsFor(url: string, variables: TlsVariables = {}): Tls | undefined {
  const { hostname, searchParams } = new URL(url);
  const mode = searchParams.get('sslmode') ?? variables.mode;
  if (mode !== undefined && !modes.includes(mode)) {
    throw new SetupError(`The sslmode of DATABASE_URL must be one of: ${modes.join(', ')}.`);
  }
  if (variables.ca) {
    if (!variables.ca.includes('-----BEGIN CERTIFICATE-----')) {
      throw new SetupError('DATABASE_CA is not a certificate. Give the whole content of the .crt file.');
    }
    if (mode === 'disable') throw new SetupError('DATABASE_CA is set, and sslmode is disable. Remove one.');
    // Secret stores often turn line ends into \n.
    const ca = variables.ca.replaceAll('\\n', '\n');
    return mode === 'verify-ca' ? { ca, checkServerIdentity: () => undefined } : { ca };
  }
  if (mode ?? ['ssl', 'sslrootcert', 'sslcert'].some((name) => searchParams.has(name))) return undefined;
  return isLocal(searchParams.get('host') ?? hostname) ? false : 'prefer';
}

export function readTlsVariables(variable: (name: string) => string | undefined): TlsVariables {
  return { ca: variable('DATABASE_CA') || undefined, mode: variable('PGSSLMODE') || undefined };
}

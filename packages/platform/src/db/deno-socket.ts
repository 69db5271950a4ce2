// On Deno 2.1.4, which Supabase runs, node:tls hangs when it is asked to encrypt an open socket, as Postgres needs.
// So under Deno the driver's sockets are made with Deno's own calls. Those always check the server's certificate.
import { Duplex } from 'node:stream';

interface Connection {
  read(bytes: Uint8Array): Promise<number | null>;
  write(bytes: Uint8Array): Promise<number>;
  close(): void;
}

declare const Deno: {
  connect(address: {
    hostname: string;
    port: number;
  }): Promise<Connection & { setNoDelay(on: boolean): void }>;
  startTls(
    plain: Connection,
    options: { hostname: string; caCerts: string[] },
  ): Promise<Connection & { handshake(): Promise<unknown> }>;
};

/** A length of 8, and the code 80877103. The server answers with one byte, S for yes. */
const sslRequest = Uint8Array.of(0, 0, 0, 8, 4, 210, 22, 47);

function close(connection: Connection): void {
  try {
    connection.close();
  } catch {
    // It was closed already.
  }
}

async function connectPlain(hostname: string, port: number): Promise<Connection> {
  const connection = await Deno.connect({ hostname, port });
  connection.setNoDelay(true);
  return connection;
}

async function encrypt(plain: Connection, hostname: string, caCerts: string[]): Promise<Connection> {
  let connection = plain;
  try {
    const answer = new Uint8Array(1);
    await plain.write(sslRequest);
    await plain.read(answer);
    if (answer[0] !== 'S'.charCodeAt(0)) throw new Error('it does not offer TLS');
    const secure = await Deno.startTls(plain, { hostname, caCerts });
    connection = secure;
    await secure.handshake();
    return secure;
  } catch (error) {
    close(connection);
    const remedy = 'If its certificate is from an authority of its own, set DATABASE_CA.';
    const failure = new Error(`No TLS to the database: ${(error as Error).message}. ${remedy}`, {
      cause: error,
    });
    throw Object.assign(failure, { code: 'TLS_HANDSHAKE_FAILED' });
  }
}

function streamOf(connection: Connection): Duplex {
  const buffer = new Uint8Array(65_536);
  async function writeAll(bytes: Uint8Array): Promise<void> {
    let sent = 0;
    while (sent < bytes.length) sent += await connection.write(bytes.subarray(sent));
  }
  return new Duplex({
    allowHalfOpen: false,
    read() {
      connection.read(buffer).then(
        (count) => this.push(count === null ? null : buffer.slice(0, count)),
        (error: unknown) => this.destroy(error as Error),
      );
    },
    write(bytes: Uint8Array, _, done) {
      writeAll(bytes).then(() => done(), done);
    },
    destroy(error, done) {
      close(connection);
      done(error);
    },
  });
}

let hasWarned = false;

async function connect(ssl: unknown, hostname: string, port: number): Promise<Connection> {
  const plain = await connectPlain(hostname, port);
  if (!ssl || ssl === 'disable') return plain;
  const { ca } = ssl as { ca?: string };
  try {
    return await encrypt(plain, hostname, ca ? [ca] : []);
  } catch (error) {
    if (ssl !== 'prefer' && ssl !== 'allow') throw error;
    if (!hasWarned) console.warn(`${(error as Error).message} Going on without TLS.`);
    hasWarned = true;
    return connectPlain(hostname, port);
  }
}

/** `negotiated` keeps the driver from asking for TLS itself. */
async function openSocket({ ssl }: { ssl: unknown }, hostname: string, port: number): Promise<Duplex> {
  return Object.assign(streamOf(await connect(ssl, hostname, port)), { negotiated: true });
}

/** The driver's `socket` option. Under Node it makes its own. */
export const socket = 'Deno' in globalThis ? openSocket : undefined;

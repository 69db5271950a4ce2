// Offers Postgres's TLS in front of the tests' server, which has none.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { TLSSocket } from 'node:tls';
import { mustRun } from '@label-vault/sandbox';

async function makeCertificates(cwd) {
  const make = (name, more = '') =>
    mustRun(
      'openssl',
      `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${more}`
        .trim()
        .split(' '),
      { cwd },
    );
  await make('ca');
  await make(
    'server',
    '-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:false -addext subjectAltName=IP:127.0.0.1',
  );
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return { ca: read('ca.crt'), cert: read('server.crt'), key: read('server.key') };
}

/** `sessions` gets 'tls' or 'plain' for each connection that reaches the database. */
export async function startTlsFront(databaseUrl, folder) {
  const { ca, cert, key } = await makeCertificates(folder);
  const url = new URL(databaseUrl);
  const { hostname, port } = url;
  const sessions = [];
  const ignoreError = () => undefined;
  function pass(kind, socket, first) {
    sessions.push(kind);
    const database = connect(Number(port), hostname);
    database.write(first);
    pipeline(socket, database, socket, ignoreError);
  }
  const server = createServer((socket) => {
    socket.on('error', ignoreError).once('data', (first) => {
      // Only the request for TLS is this short.
      if (first.length > 8) return pass('plain', socket, first);
      socket.write('S');
      const secure = new TLSSocket(socket, { isServer: true, cert, key });
      secure.on('error', ignoreError).once('data', (bytes) => pass('tls', secure, bytes));
    });
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  url.host = `127.0.0.1:${server.address().port}`;
  return { url: url.href, ca, sessions };
}

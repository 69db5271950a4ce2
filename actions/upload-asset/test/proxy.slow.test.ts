import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  albumPath,
  expectFail,
  expectPass,
  expectSound,
  Label,
  manifestText,
  masters,
} from '@label-vault/testing/label';
import { testWith } from '@label-vault/testing/tools';

const tlsTest = testWith('openssl', 'version');

/** A sandbox that speaks HTTPS and gives no digests, so that every upload is read back too. */
async function overTls() {
  const folder = mkdtempSync(join(tmpdir(), 'tls-'));
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=sandbox -addext subjectAltName=IP:127.0.0.1,DNS:localhost';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const label = await Label.start(
    { [albumPath]: manifestText('album', ['a']) },
    { digests: false },
    { key: readFileSync(key), cert: readFileSync(cert) },
  );

  const trusted = join(label.folder({ 'cert.pem': readFileSync(cert) }), 'cert.pem');
  rmSync(folder, { recursive: true });
  return { label, trust: { NODE_EXTRA_CA_CERTS: trusted, GIT_SSL_CAINFO: trusted } };
}

const large = { 'a.wav': randomBytes(20_000_000) };

tlsTest('over HTTPS a large file is sent, and read back through a cut', async () => {
  const { label, trust } = await overTls();
  label.sandbox.faults.add({ origin: 'storage', cutAfter: 5_000_001 });
  expectPass(await label.upload(large, {}, { env: trust }));
  expect(label.uploadsSince()).toHaveLength(1);
  expectSound(label);
  expectFail(await label.upload(large), /is not trusted .*NODE_EXTRA_CA_CERTS/);
});

tlsTest('with HTTPS_PROXY set, the API, uploads, storage and git all go through it', async () => {
  const { label, trust } = await overTls();
  const tunnels = new Set();
  const proxy = createServer().on('connect', ({ url }, client) => {
    tunnels.add(`https://${url}`);
    const server = connect(Number(url.split(':')[1]), '127.0.0.1', () =>
      client.write('HTTP/1.1 200 OK\r\n\r\n'),
    );
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const env = {
    HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}`,
    ...trust,
  };
  const result = await label.upload(large, {}, { env });
  proxy.close();

  expectPass(result);
  const { api, uploads, storage, web } = label.sandbox.urls;
  expect(tunnels).toEqual(new Set([api, uploads, storage, web]));
  expectSound(label);
});

test('the token is never sent over plain HTTP beyond this machine', async () => {
  const label = await Label.withAlbum(['a']);
  // 0.0.0.0 would reach this machine too, so even a broken guard sends nothing outside it.
  const env = { GITHUB_API_URL: label.sandbox.urls.api.replace('127.0.0.1', '0.0.0.0') };
  expectFail(await label.upload(masters(['a']), {}, { env }), /is not an https:\/\/ address/);
  expect(label.sandbox.apiRequests()).toEqual([]);
});

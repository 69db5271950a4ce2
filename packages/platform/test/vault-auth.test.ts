import { generateKeyPairSync } from 'node:crypto';
import { oidcClaims } from '@label-vault/sandbox';
import { SignJWT, UnsecuredJWT } from 'jose';
import { Label } from '@label-vault/testing/label';
import { onEachEngine, register } from '@label-vault/testing/platform';
import { keyPair } from '../../sandbox/src/state/identity.ts';
import { revokeTokens } from '../src/index.ts';
import { openapi } from './contract.ts';
import { manifestRecord, serve, tenant } from './served.ts';

onEachEngine((engine) => {
  async function withOidc() {
    const served = await serve(engine);
    const { label, platform, vault } = served;
    const claims = {
      ...oidcClaims(label.repository, { name: 'push', ref: 'refs/heads/main' }),
      iss: platform.env.OIDC_ISSUER,
      aud: platform.url,
    };
    const write = (token) => vault('POST', '/audits', { results: [] }, { token });
    return {
      ...served,
      claims,
      write,
      sign: (changes) => label.sandbox.identity.sign({ ...claims, ...changes }),
    };
  }

  test('an OIDC token writes only with the right issuer, audience, repository, branch and event', async () => {
    const { write, sign } = await withOidc();
    const cases = [
      ...['push', 'schedule', 'workflow_dispatch', 'workflow_run'].map((event_name) => [200, { event_name }]),
      [200, { repository: 'renamed/since', sub: 'anything' }],
      [401, { iss: 'https://issuer.example' }],
      [401, { aud: 'https://another-platform.example' }],
      [401, { exp: Math.floor(Date.now() / 1000) - 60 }],
      [401, { exp: undefined }],
      [403, { repository_id: '1' }],
      [403, { repository_owner_id: '1' }],
      [403, { ref: 'refs/heads/feature' }],
      [403, { ref: 'refs/tags/main' }],
      [403, { repository_visibility: 'public' }],
      ...['pull_request', 'pull_request_target', 'issue_comment', 'release'].map((event_name) => [
        403,
        { event_name },
      ]),
    ];
    for (const [status, changes] of cases) {
      expect([(await write(await sign(changes))).status, changes]).toEqual([status, changes]);
    }
  });

  test("another algorithm or another's key is refused", async () => {
    const { write, claims } = await withOidc();
    const signed = (alg, key) =>
      new SignJWT(claims).setProtectedHeader({ alg, kid: 'sandbox' }).setExpirationTime('5m').sign(key);
    const tokens = [
      new UnsecuredJWT(claims).setExpirationTime('5m').encode(),
      await signed('HS256', Buffer.from(keyPair('oidc').publicKey.export({ type: 'spki', format: 'pem' }))),
      await signed('PS256', keyPair('oidc').privateKey),
      await signed('RS256', generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey),
      'nonsense',
      '',
    ];
    for (const token of tokens) expect((await write(token)).status).toBe(401);
  });

  test("another branch may read for a dry run; the issuer's outage is 503 and passes", async () => {
    const { label, vault, sign } = await withOidc();
    const token = await sign({ ref: 'refs/heads/feature' });
    label.sandbox.faults.add({ path: /openid-configuration/, reply: { status: 500 } });
    const statuses = [];
    for (const path of ['/sync', '/sync', '/sync?intent=write']) {
      statuses.push((await vault('GET', path, undefined, { token })).status);
    }
    expect(statuses).toEqual([503, 200, 403]);
  });

  test("a label's token is stored hashed, and stops when revoked", async () => {
    const { platform, vault, token } = await serve(engine);
    expect(JSON.stringify(await platform.rows('select * from label_vault.label_tokens'))).not.toContain(
      token.slice(-40),
    );
    expect((await vault('GET', '/sync')).status).toBe(200);
    await revokeTokens(platform.database, 'midnight-records', token);
    expect((await vault('GET', '/sync')).status).toBe(401);
  });

  test("no label reads or changes another's rows, or speaks for another's repository", async () => {
    const ours = await serve(engine);
    const record = ours.asset('a');
    await ours.publish(record);
    const before = await ours.platform.assets();
    const rival = new Label(ours.label.sandbox, ours.label.sandbox.createRepository('rival/records'));
    await register(ours.platform.database, 'rival', rival.repository);
    await expect(register(ours.platform.database, 'thief', ours.label.repository)).rejects.toThrow(
      /Another label has the repository id/,
    );
    const theirs = await tenant(ours.platform, 'rival', rival);

    expect((await theirs.vault('POST', '/sync/lookup', { manifests: ['album'] })).json).toEqual({
      manifests: [],
      assets: [],
    });
    expect((await theirs.report(record, 'ok')).json).toEqual({ verified: 0 });
    await theirs.sync({ withdrawals: [{ manifest: 'album' }] });
    expect(
      (await (await theirs.stage({})).commit({ label: { id: 'midnight-records', name: 'X' } })).status,
    ).toBe(403);
    expect((await ours.vault('GET', '/sync', undefined, { token: theirs.token })).status).toBe(403);
    expect(await ours.platform.assets()).toEqual(before);

    // Their own manifest may name our file's id, and that leads only into their own repository.
    await theirs.publish(record);
    expect((await theirs.fan(null, '/manifests/album/assets/a/content')).status).toBe(502);
  });

  test('bodies are bounded and validated again', async () => {
    const { vault, stage, asset } = await serve(engine);
    const good = asset('a');
    const wrong = [
      { visibility: 'everyone' },
      { title: 'a\0b' },
      { title: '\ud800' },
      { isrc: 'nope' },
      { repository: 'other/repo' },
      { id: '../x' },
      { stored: undefined },
      { available_from: '2026-03-06' },
    ];
    for (const fields of wrong) {
      expect([(await stage({ assets: [{ ...good, ...fields }] })).staged.status, fields]).toEqual([
        422,
        fields,
      ]);
    }
    expect((await (await stage({ assets: [good] })).commit()).json.message).toMatch(/names a manifest/);
    expect(
      (await (await stage({ manifests: [manifestRecord('x'), manifestRecord('x')] })).commit()).json.message,
    ).toMatch(/twice/);
    expect((await vault('POST', '/audits', undefined, { body: '{' })).status).toBe(400);
    expect((await vault('POST', '/audits', undefined, { body: ' '.repeat(1_000_001) })).status).toBe(413);
  });

  test('the OpenAPI file has every route, and no other', async () => {
    const { app } = (await serve(engine)).platform;
    const routes = app.routes
      .filter(({ method }) => method !== 'ALL')
      .map(({ method, path }) => `${method.toLowerCase()} ${path.replace(/:(\w+)[^/]*/g, '{$1}')}`);
    expect([...new Set(routes)].sort()).toEqual(
      Object.entries(openapi.paths)
        .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method} ${path}`))
        .sort(),
    );
  });
});

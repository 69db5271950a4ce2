// How far a bump, a token or a sync reaches.
import { randomUUID } from 'node:crypto';
import { oidcClaims } from '@label-vault/sandbox';
import { Label } from '@label-vault/testing/label';
import { onEachEngine, register } from '@label-vault/testing/platform';
import { contentOf, serve, tenant } from './served.ts';

const gated = { visibility: 'bumped_only' };

function oidcToken({ label, platform }, ref) {
  return label.sandbox.identity.sign({
    ...oidcClaims(label.repository, { name: 'push', ref }),
    iss: platform.env.OIDC_ISSUER,
    aud: platform.url,
  });
}

onEachEngine((engine) => {
  /** Both have a gated album/a. */
  async function twoLabels() {
    const ours = await serve(engine);
    const rival = new Label(ours.label.sandbox, ours.label.sandbox.createRepository('rival/records'));
    await register(ours.platform.database, 'rival', rival.repository);
    const theirs = await tenant(ours.platform, 'rival', rival);
    for (const one of [ours, theirs]) await one.publish(one.asset('a', gated));
    return { ours, theirs };
  }

  test('a bump opens only the assets that its code was made for', async () => {
    const { asset, publish, team, makeCode, redeem, fan } = await serve(engine);
    const first = asset('a', gated);
    await publish(first, { ...first, manifest: 'single' });
    const { code } = (await makeCode(team)).json;
    await publish(first, asset('later', gated));
    await redeem('fan', code);
    const paths = [contentOf('a'), contentOf('later'), contentOf('a', 'single')];
    const replies = await Promise.all(paths.map((path) => fan('fan', path)));
    expect(replies.map(({ status }) => status)).toEqual([200, 404, 404]);
  });

  test('a stranger cannot pass on what everyone sees and only holders play', async () => {
    const { asset, publish, makeCode } = await serve(engine);
    await publish(asset('a', { download: 'requires_bump' }));
    expect((await makeCode('stranger')).status).toBe(403);
  });

  test("one label's code opens nothing at another", async () => {
    const { ours, theirs } = await twoLabels();
    for (const one of [ours, theirs]) await one.bump(one.team, 'holder of both');
    const { code } = (await theirs.makeCode('holder of both')).json;
    expect((await ours.redeem('fan', code)).status).toBe(404);
    expect((await ours.fan('fan', contentOf('a'))).status).toBe(404);
  });

  test("one label's team and holders are strangers at another", async () => {
    const { ours, theirs } = await twoLabels();
    await theirs.bump(theirs.team, 'their holder');
    expect((await ours.fan(theirs.team, contentOf('a'))).status).toBe(404);
    expect((await ours.fan('their holder', contentOf('a'))).status).toBe(404);
  });

  test("one label's withdrawal leaves another's release of the same id", async () => {
    const { ours, theirs } = await twoLabels();
    await theirs.sync({ withdrawals: [{ manifest: 'album' }] }, { allow_mass_withdrawal: true });
    expect((await ours.fan(ours.team, contentOf('a'))).status).toBe(200);
  });

  test('one withdrawn track is gone, and the rest of its release stays', async () => {
    const { asset, publish, sync, fan } = await serve(engine);
    await publish(asset('a'), asset('b'));
    await sync({ withdrawals: [{ manifest: 'album', asset: 'a' }] });
    expect((await fan(null, contentOf('a'))).status).toBe(404);
    expect((await fan(null, contentOf('b'))).status).toBe(200);
  });

  test('a sync that was planned before a restriction does not undo it', async () => {
    const { asset, publish, stage, fan } = await serve(engine);
    const record = asset('a');
    await publish({ ...record, visibility: 'label_only' });
    const { commit } = await stage({ assets: [record] });
    expect((await commit({ revision: 0 })).status).toBe(409);
    expect((await fan(null, contentOf('a'))).status).toBe(404);
  });

  test('a run on another branch can neither stage a sync nor commit one', async () => {
    const served = await serve(engine);
    const token = await oidcToken(served, 'refs/heads/feature');
    const path = `/sync/${randomUUID()}`;
    const batch = { manifests: [], assets: [], withdrawals: [] };
    const commit = {
      label: { id: 'midnight-records', name: 'Renamed' },
      commit: 'c'.repeat(40),
      revision: 0,
      batches: 1,
      allow_mass_withdrawal: false,
    };
    const { vault } = served;
    expect((await vault('PUT', `${path}/batches/0`, batch, { token })).status).toBe(403);
    expect((await vault('PUT', `${path}/batches/0`, batch)).status).toBe(200);
    expect((await vault('POST', `${path}/commit`, commit, { token })).status).toBe(403);
    expect((await vault('POST', `${path}/commit`, commit)).status).toBe(200);
  });

  test('a platform that does not know its own address takes no OIDC token', async () => {
    const served = await serve(engine, { PUBLIC_URL: '' });
    const token = await oidcToken(served, 'refs/heads/main');
    expect((await served.vault('GET', '/sync', undefined, { token })).status).toBe(401);
  });
});

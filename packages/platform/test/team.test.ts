import { UnsecuredJWT } from 'jose';
import { Label } from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';
import { readConfig } from '../src/index.ts';
import { contentOf, mailedTo, serve, tenant } from './served.ts';

const address = 'kim@midnight.example';

async function withTeam(served) {
  await served.publish(served.asset('demo', { visibility: 'label_only' }));
  await served.sync({}, { team: [address] });
  return async (who) => (await served.fan(await who, contentOf('demo'))).status === 200;
}

test('an address counts only in a token that proves it, and until a sync drops it', async () => {
  const served = await serve();
  const isTeam = await withTeam(served);
  const proven = [mailedTo('Kim@Midnight.example'), mailedTo(address, { amr: ['magiclink'] })];
  const unproven = [
    ...[
      { amr: [{ method: 'password' }] },
      { amr: [{ method: 'oauth' }] },
      { amr: undefined },
      { amr: [null] },
      { phone: '15555550100' },
      { is_anonymous: true },
    ].map((claims) => mailedTo(address, claims)),
    mailedTo('\u212aim@midnight.example'),
    mailedTo(`x${address}`),
  ];
  expect(await Promise.all([...proven, ...unproven].map(isTeam))).toEqual([
    true,
    true,
    ...unproven.map(() => false),
  ]);
  await served.sync({});
  expect(await isTeam(proven[0])).toBe(false);
});

test('a code by someone whom `team` names works until they leave it', async () => {
  const { asset, publish, sync, makeCode, redeem } = await serve();
  await publish(asset('a', { visibility: 'bumped_only' }));
  await sync({}, { team: [address] });
  const member = await mailedTo(address);
  const [first, second] = [(await makeCode(member)).json, (await makeCode(member)).json];
  expect((await redeem('fan', first.code)).status).toBe(200);
  await sync({});
  expect((await redeem('another', second.code)).status).toBe(403);
});

test('no address counts while e-mail confirmation is off, or has never been seen on', async () => {
  const label = await Label.start();
  const variables = { FAN_AUTH_URL: label.sandbox.urls.web, FAN_AUTH_KEY: 'sb_publishable_x' };
  const served = await tenant(await startPlatform(label, undefined, variables), 'midnight-records', label);
  const isTeam = await withTeam(served);
  const answers = [];
  for (const json of [undefined, { mailer_autoconfirm: false }, undefined, { mailer_autoconfirm: true }]) {
    label.sandbox.faults.add({
      path: /^\/auth\/v1\/settings/,
      times: 1,
      reply: { status: json ? 200 : 502, json },
    });
    label.sandbox.advance(61_000);
    answers.push(await isTeam(mailedTo(address)));
  }
  expect(answers).toEqual([false, true, true, false]);
  expect(served.platform.logged.at(-1)).toMatch(/confirmation is off/);
  expect((await served.fan(null, '/sign-in')).json).toEqual({
    url: `${variables.FAN_AUTH_URL}/auth/v1`,
    key: 'sb_publishable_x',
  });
});

test('a publishable key, in either form, is a stranger', async () => {
  const { asset, publish, fan } = await serve();
  await publish(asset('a'));
  for (const token of ['sb_publishable_abc', new UnsecuredJWT({ role: 'anon' }).encode()]) {
    expect((await fan({ token }, contentOf('a'))).status).toBe(200);
    expect((await fan({ token }, '/manifests/album/bumps', { method: 'POST' })).status).toBe(401);
  }
});

test.each(['sb_secret_abc', new UnsecuredJWT({ role: 'service_role' }).encode()])(
  'the secret key %s is never handed to fans',
  (key) => {
    const variables = { FAN_AUTH_URL: 'http://127.0.0.1:9', FAN_AUTH_KEY: key };
    expect(() => readConfig((name) => variables[name])).toThrow(/is a secret key/);
  },
);

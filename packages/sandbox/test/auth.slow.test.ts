import { GoTrueClient } from '@supabase/auth-js';
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { Sandbox } from '../src/index.ts';

const email = 'Ada@example.com';
let sandbox, auth, url;
beforeEach(async () => {
  sandbox = await Sandbox.start();
  [auth, url] = [sandbox.auth, `${sandbox.urls.auth}/auth/v1`];
});
afterEach(() => sandbox.close());

const newClient = (apikey = auth.publishableKey) =>
  new GoTrueClient({ url, headers: { apikey }, autoRefreshToken: false, persistSession: false });
const refusalOf = async (reply) => [(await reply).error?.status, (await reply).error?.code];
const verify = (client, token = auth.lastMailTo(email).code) =>
  client.verifyOtp({ email, token, type: 'email' });

async function signIn(client = newClient()) {
  await client.signInWithOtp({ email });
  return (await verify(client)).data.session;
}

test("the real client signs in, and its token has Supabase's claims under a published key", async () => {
  const { access_token, user } = await signIn();
  const keys = createRemoteJWKSet(new URL(`${url}/.well-known/jwks.json`));
  const { payload } = await jwtVerify(access_token, keys, { algorithms: ['ES256'], issuer: url });
  expect(payload).toMatchObject({
    sub: user.id,
    aud: 'authenticated',
    email: 'ada@example.com',
    phone: '',
    is_anonymous: false,
    amr: [{ method: 'otp' }],
    exp: payload.iat + 3600,
  });
  expect((await newClient().getUser(access_token)).data.user).toEqual(user);
  sandbox.advance(3_600_000);
  expect(await refusalOf(newClient().getUser(access_token))).toEqual([403, 'bad_jwt']);
});

test('a code works once, for an hour, and until the next mail', async () => {
  const [client, refused] = [newClient(), [403, 'otp_expired']];
  await signIn(client);
  expect(await refusalOf(verify(client))).toEqual(refused);
  await client.signInWithOtp({ email });
  const earlier = Object.assign(auth.lastMailTo(email), { code: 'earlier' });
  sandbox.advance(60_000);
  await client.signInWithOtp({ email });
  expect(await refusalOf(verify(client, earlier.code))).toEqual(refused);
  sandbox.advance(3_600_000);
  expect(await refusalOf(verify(client))).toEqual(refused);
});

test('no mail goes for a wrong key or a bad address, or too often', async () => {
  const mail = (address, client = newClient()) => refusalOf(client.signInWithOtp({ email: address }));
  const tooMany = [429, 'over_email_send_rate_limit'];
  auth.settings.mailsAnHour = 2;
  expect(await mail(email, newClient('sb_publishable_other'))).toEqual([401, undefined]);
  expect(await mail('ada')).toEqual([400, 'validation_failed']);
  await mail(email);
  expect(await mail(email)).toEqual(tooMany);
  await mail('bo@example.com');
  expect(await mail('cy@example.com')).toEqual(tooMany);
  expect(auth.mailbox.map(({ to }) => to)).toEqual(['ada@example.com', 'bo@example.com']);
});

test('refresh tokens rotate, a lost reply is forgiven, and an older token ends the session', async () => {
  const refresh = (session) => newClient().refreshSession(session);
  const first = await signIn();
  const second = (await refresh(first)).data.session;
  expect(second.refresh_token).not.toBe(first.refresh_token);
  sandbox.advance(11_000);
  expect((await refresh(first)).data.session.refresh_token).toBe(second.refresh_token);
  const third = (await refresh(second)).data.session;
  sandbox.advance(11_000);
  expect(await refusalOf(refresh(first))).toEqual([400, 'refresh_token_already_used']);
  expect(await refusalOf(refresh(third))).toEqual([400, 'refresh_token_not_found']);
});

test('signing out ends one session or all of a user', async () => {
  const clients = [newClient(), newClient(), newClient()];
  for (const client of clients) await signIn(client);
  await clients[0].signOut({ scope: 'local' });
  expect(auth.sessions.size).toBe(2);
  await clients[1].signOut();
  expect(auth.sessions.size).toBe(0);
});

test('anonymous sign-in and e-mail confirmation follow the settings', async () => {
  expect(await refusalOf(newClient().signInAnonymously())).toEqual([422, 'anonymous_provider_disabled']);
  Object.assign(auth.settings, { anonymousSignIns: true, confirmEmail: false });
  const { session } = (await newClient().signInAnonymously()).data;
  expect(decodeJwt(session.access_token)).toMatchObject({
    role: 'authenticated',
    is_anonymous: true,
    email: '',
    amr: [{ method: 'anonymous' }],
  });
  const settings = await fetch(`${url}/settings`, { headers: { apikey: auth.publishableKey } });
  expect(await settings.json()).toMatchObject({
    mailer_autoconfirm: true,
    external: { anonymous_users: true },
  });
});

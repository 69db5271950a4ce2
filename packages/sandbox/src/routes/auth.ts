// The routes of Supabase Auth that sign a fan in by a mailed code. Shapes follow openapi.yaml in supabase/auth.
import { HttpError, readJson, type Exchange, type Reply } from '../http/exchange.ts';
import { AuthRefusal, type AuthSession, type AuthUser } from '../state/auth.ts';
import type { World } from '../state/world.ts';

type Fields = Partial<Record<string, unknown>>;
type Handler = (world: World, exchange: Exchange) => Reply | Promise<Reply>;

const base = '/auth/v1';
const keysPath = `${base}/.well-known/jwks.json`;
const ok = (json: unknown): Reply => ({ status: 200, json });
const invalid = (message: string): AuthRefusal => new AuthRefusal(400, 'validation_failed', message);
const seconds = (milliseconds: number): number => Math.floor(milliseconds / 1000);

async function fieldsOf(exchange: Exchange): Promise<Fields> {
  const fields = await readJson<Fields | null>(exchange).catch((error: unknown) => {
    throw error instanceof HttpError ? new AuthRefusal(400, 'bad_json', 'The body is not JSON.') : error;
  });
  return fields ?? {};
}

function addressIn({ email }: Fields): string {
  if (typeof email === 'string' && /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(\.[a-z\d-]+)*$/i.test(email)) {
    return email;
  }
  throw invalid('The e-mail address is not well formed.');
}

/** What a user's record and their token both say. */
function commonFields({ email }: AuthUser): Fields {
  return {
    aud: 'authenticated',
    role: 'authenticated',
    email,
    phone: '',
    app_metadata: email ? { provider: 'email', providers: ['email'] } : {},
    user_metadata: {},
    is_anonymous: email === '',
  };
}

function userJson({ user, startedAt }: AuthSession): Fields {
  const [created, signedIn] = [new Date(user.createdAt).toISOString(), new Date(startedAt).toISOString()];
  return {
    id: user.id,
    ...commonFields(user),
    ...(user.email && { email_confirmed_at: created, confirmed_at: created }),
    last_sign_in_at: signedIn,
    created_at: created,
    updated_at: signedIn,
  };
}

async function tokensFor({ auth, urls, now }: World, session: AuthSession): Promise<Reply> {
  const { id, user, startedAt, refreshTokens } = session;
  const [iat, expires_in] = [seconds(now()), auth.settings.tokenSeconds];
  const access_token = await auth.sign({
    ...commonFields(user),
    iss: urls.auth + base,
    sub: user.id,
    iat,
    exp: iat + expires_in,
    aal: 'aal1',
    amr: [{ method: user.email ? 'otp' : 'anonymous', timestamp: seconds(startedAt) }],
    session_id: id,
  });
  return ok({
    access_token,
    token_type: 'bearer',
    expires_in,
    expires_at: iat + expires_in,
    refresh_token: refreshTokens.at(-1),
    user: userJson(session),
  });
}

function callerOf({ auth }: World, { headers }: Exchange): Promise<AuthSession> {
  const token = /^bearer (\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (!token) throw new AuthRefusal(401, 'no_authorization', 'This route needs a Bearer token.');
  return auth.sessionOf(token);
}

const routes: Partial<Record<string, Handler>> = {
  async [`POST ${base}/otp`]({ auth }: World, exchange: Exchange) {
    const fields = await fieldsOf(exchange);
    const address = addressIn(fields);
    const known = auth.userOf(address);
    if (!known && fields.create_user === false) throw new AuthRefusal(422, 'otp_disabled', 'No such user.');
    auth.mailCode(known ?? auth.addUser(address));
    return ok({});
  },

  // The OpenAPI file's list of types lacks `email`, which is the one that the real client is told to send.
  async [`POST ${base}/verify`](world: World, exchange: Exchange) {
    const fields = await fieldsOf(exchange);
    if (!['email', 'magiclink', 'signup'].includes(String(fields.type))) {
      throw invalid('The type is unknown.');
    }
    if (typeof fields.token !== 'string' || fields.token === '') throw invalid('The code is missing.');
    return tokensFor(world, world.auth.useCode(addressIn(fields), fields.token));
  },

  async [`POST ${base}/token`](world: World, exchange: Exchange) {
    if (exchange.url.searchParams.get('grant_type') !== 'refresh_token') {
      throw new AuthRefusal(400, 'invalid_credentials', 'The sandbox has only the grant refresh_token.');
    }
    return tokensFor(world, world.auth.refresh(String((await fieldsOf(exchange)).refresh_token)));
  },

  async [`POST ${base}/signup`](world: World, exchange: Exchange) {
    const [{ email, phone }, { auth }] = [await fieldsOf(exchange), world];
    if (email ?? phone) throw new AuthRefusal(422, 'signup_disabled', 'The sandbox has no passwords.');
    if (!auth.settings.anonymousSignIns) {
      throw new AuthRefusal(422, 'anonymous_provider_disabled', 'Anonymous sign-ins are off.');
    }
    return tokensFor(world, auth.startSession(auth.addUser()));
  },

  async [`POST ${base}/logout`](world: World, exchange: Exchange) {
    const own = await callerOf(world, exchange);
    const scope = exchange.url.searchParams.get('scope') ?? 'global';
    if (!['global', 'local', 'others'].includes(scope)) throw invalid('The scope is unknown.');
    for (const session of world.auth.sessions) {
      const ends = session === own ? scope !== 'others' : session.user === own.user && scope !== 'local';
      if (ends) world.auth.sessions.delete(session);
    }
    return { status: 204 };
  },

  [`GET ${base}/user`]: async (world, exchange) => ok(userJson(await callerOf(world, exchange))),

  [`GET ${base}/settings`]: ({ auth: { settings } }) =>
    ok({
      external: { email: true, phone: false, anonymous_users: settings.anonymousSignIns },
      disable_signup: false,
      mailer_autoconfirm: !settings.confirmEmail,
      phone_autoconfirm: false,
      saml_enabled: false,
    }),

  [`GET ${keysPath}`]: ({ auth }) => ok({ keys: [auth.publicKey()] }),
};

async function answer(world: World, exchange: Exchange): Promise<Reply> {
  const { method, url, headers } = exchange;
  if (method === 'OPTIONS') {
    const allowed = {
      'access-control-allow-methods': 'GET, POST',
      'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    };
    return { status: 204, headers: allowed };
  }
  // This is the gateway's check, so its reply has another shape.
  if (url.pathname !== keysPath && headers.apikey !== world.auth.publishableKey) {
    return { status: 401, json: { message: 'The apikey header is missing or wrong.' } };
  }
  try {
    return (await routes[`${method} ${url.pathname}`]?.(world, exchange)) ?? { status: 404 };
  } catch (error) {
    if (!(error instanceof AuthRefusal)) throw error;
    return { status: error.status, json: { code: error.status, error_code: error.code, msg: error.message } };
  }
}

export async function handleAuth(world: World, exchange: Exchange): Promise<Reply> {
  const reply = await answer(world, exchange);
  return { ...reply, headers: { ...reply.headers, 'access-control-allow-origin': '*' } };
}

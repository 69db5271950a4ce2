// The users, mailed codes and sessions of the sandbox's Supabase Auth.
import { generateKeyPairSync, randomBytes, randomInt, randomUUID } from 'node:crypto';
import { jwtVerify, SignJWT, type JWK } from 'jose';

export interface Mail {
  to: string;
  code: string;
  sentAt: number;
}

export interface AuthUser {
  id: string;
  /** Empty for an anonymous user. */
  email: string;
  createdAt: number;
  /** The one whose code counts: a newer mail ends it, and so does its use. */
  openMail?: Mail;
}

export interface AuthSession {
  id: string;
  user: AuthUser;
  startedAt: number;
  /** Oldest first. The last one is current. */
  refreshTokens: string[];
  rotatedAt: number;
}

/** A refusal, with the `error_code` that clients match on. */
export class AuthRefusal extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

const hourMs = 3_600_000;
const newRefreshToken = (): string => randomBytes(9).toString('base64url');

export class Auth {
  readonly publishableKey = `sb_publishable_${randomBytes(16).toString('hex')}`;
  /** What an operator sets in the dashboard. */
  readonly settings = {
    confirmEmail: true,
    anonymousSignIns: false,
    tokenSeconds: 3600,
    codeSeconds: 3600,
    secondsBetweenMails: 60,
    mailsAnHour: 30,
    refreshReuseSeconds: 10,
  };
  readonly mailbox: Mail[] = [];
  readonly users: AuthUser[] = [];
  readonly sessions = new Set<AuthSession>();
  onMail?: (mail: Mail) => void;
  private readonly keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  private readonly keyId = randomUUID();
  private readonly now: () => number;

  constructor(now: () => number) {
    this.now = now;
  }

  lastMailTo(address: string): Mail | undefined {
    return this.mailbox.filter(({ to }) => to === address.toLowerCase()).at(-1);
  }

  userOf(address: string): AuthUser | undefined {
    return this.users.find(({ email }) => email !== '' && email === address.toLowerCase());
  }

  addUser(address = ''): AuthUser {
    const user = { id: randomUUID(), email: address.toLowerCase(), createdAt: this.now() };
    this.users.push(user);
    return user;
  }

  mailCode(user: AuthUser): void {
    const { secondsBetweenMails, mailsAnHour } = this.settings;
    const waitMs = (user.openMail?.sentAt ?? 0) + secondsBetweenMails * 1000 - this.now();
    if (waitMs > 0) {
      const message = `The next mail can be sent after ${Math.ceil(waitMs / 1000)} seconds.`;
      throw new AuthRefusal(429, 'over_email_send_rate_limit', message);
    }
    if (this.mailbox.filter(({ sentAt }) => sentAt > this.now() - hourMs).length >= mailsAnHour) {
      throw new AuthRefusal(429, 'over_email_send_rate_limit', "The project's mails for this hour are used.");
    }
    const mail = { to: user.email, code: String(randomInt(1e6)).padStart(6, '0'), sentAt: this.now() };
    user.openMail = mail;
    this.mailbox.push(mail);
    this.onMail?.(mail);
  }

  /** A wrong code, a used one and an old one get the same answer. */
  useCode(address: string, code: string): AuthSession {
    const user = this.userOf(address);
    const mail = user?.openMail;
    if (!user || mail?.code !== code || mail.sentAt + this.settings.codeSeconds * 1000 <= this.now()) {
      throw new AuthRefusal(403, 'otp_expired', 'The code is wrong or has expired.');
    }
    user.openMail = undefined;
    return this.startSession(user);
  }

  startSession(user: AuthUser): AuthSession {
    const now = this.now();
    const refreshTokens = [newRefreshToken()];
    const session = { id: randomUUID(), user, startedAt: now, refreshTokens, rotatedAt: now };
    this.sessions.add(session);
    return session;
  }

  /** A client that lost the last reply, or two tabs at once, get the current token. Other reuse ends the session. */
  refresh(token: string): AuthSession {
    const session = [...this.sessions].find(({ refreshTokens }) => refreshTokens.includes(token));
    if (!session) throw new AuthRefusal(400, 'refresh_token_not_found', 'There is no such refresh token.');
    const { refreshTokens, rotatedAt } = session;
    const isRecent = this.now() - rotatedAt < this.settings.refreshReuseSeconds * 1000;
    if (token === refreshTokens.at(-1)) {
      refreshTokens.push(newRefreshToken());
      session.rotatedAt = this.now();
    } else if (token !== refreshTokens.at(-2) && !isRecent) {
      this.sessions.delete(session);
      throw new AuthRefusal(400, 'refresh_token_already_used', 'The refresh token has been used.');
    }
    return session;
  }

  sign(claims: Record<string, unknown>): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'ES256', kid: this.keyId, typ: 'JWT' })
      .sign(this.keys.privateKey);
  }

  async sessionOf(accessToken: string): Promise<AuthSession> {
    const { payload } = await jwtVerify(accessToken, this.keys.publicKey, {
      currentDate: new Date(this.now()),
    }).catch(() => Promise.reject(new AuthRefusal(403, 'bad_jwt', 'The token is not valid.')));
    const session = [...this.sessions].find(({ id }) => id === payload.session_id);
    if (!session) throw new AuthRefusal(403, 'session_not_found', "The token's session has ended.");
    return session;
  }

  publicKey(): JWK {
    return { ...this.keys.publicKey.export({ format: 'jwk' }), kid: this.keyId, alg: 'ES256', use: 'sig' };
  }
}

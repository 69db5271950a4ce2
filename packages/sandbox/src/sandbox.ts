import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Exchange, OriginName, Reply } from './http/exchange.ts';
import { Faults } from './http/faults.ts';
import { startOrigin, type LoggedRequest, type Network, type Origin, type Tls } from './http/origin.ts';
import { handleApi } from './routes/api.ts';
import { handleAuth } from './routes/auth.ts';
import { handleStorage } from './routes/storage.ts';
import { handleWeb, issuerOf } from './routes/web.ts';
import { actionsBot, Tokens, type Account } from './state/access.ts';
import { Auth } from './state/auth.ts';
import type { NewCommit } from './state/bare-git.ts';
import { appId, Identity, keyPair } from './state/identity.ts';
import { Repository, type Settings } from './state/repository.ts';
import type { World } from './state/world.ts';

/** A GitHub and a Supabase Auth on loopback. Everything it keeps is in `folder`, which `close` deletes. */
export class Sandbox implements World, Network {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'label-vault-')));
  readonly urls: Record<OriginName, string> = { api: '', uploads: '', storage: '', web: '', auth: '' };
  readonly repositories: Repository[] = [];
  readonly tokens = new Tokens();
  readonly identity = new Identity();
  readonly auth = new Auth(() => this.now());
  readonly accounts = new Map<string, Account>([
    [`${actionsBot.id}+${actionsBot.login}@users.noreply.github.com`, actionsBot],
  ]);
  readonly limits = { writesPerMinute: 80, writesPerHour: 500, concurrent: 100 };
  readonly conditions = { latencyMs: 0, bytesPerSecond: Infinity };
  readonly faults = new Faults();
  readonly requests: LoggedRequest[] = [];
  private readonly origins: Origin[] = [];
  private lastId = 1000;
  private skew = 0;

  static async start(tls?: Tls): Promise<Sandbox> {
    const sandbox = new Sandbox();
    for (const name of ['api', 'uploads', 'storage', 'web', 'auth'] as const) {
      const origin = await startOrigin(name, sandbox, tls);
      sandbox.origins.push(origin);
      sandbox.urls[name] = origin.url;
    }
    return sandbox;
  }

  readonly nextId = (): number => ++this.lastId;
  readonly now = (): number => Date.now() + this.skew;

  /** Moves the sandbox's clock on, for rate limits, signed URLs and tokens. */
  advance(milliseconds: number): void {
    this.skew += milliseconds;
  }

  async handle(exchange: Exchange): Promise<Reply> {
    if (exchange.origin === 'storage') return handleStorage(this, exchange);
    if (exchange.origin === 'auth') return handleAuth(this, exchange);
    return exchange.origin === 'web' ? handleWeb(this, exchange) : handleApi(this, exchange);
  }

  createRepository(
    fullName: string,
    files: NewCommit['files'],
    settings: Partial<Settings> = {},
  ): Repository {
    const [login = '', name = ''] = fullName.split('/');
    const known = this.repositories.find(({ owner }) => owner.login === login)?.owner;
    const account: Account = known ?? { login, id: this.nextId(), type: 'Organization' };
    const repository = new Repository(this, account, name, settings);
    this.repositories.push(repository);
    const message = 'Start the vault\n\nSigned-off-by: Label Manager <manager@label.example>';
    if (files) repository.commit({ files, message });
    return repository;
  }

  /** A new empty folder that goes when the sandbox does. */
  scratch(): string {
    return mkdtempSync(join(this.folder, 'scratch-'));
  }

  /** The requests since `from` that count against a quota. */
  apiRequests(from = 0): LoggedRequest[] {
    return this.requests.slice(from).filter(({ origin }) => origin === 'api' || origin === 'uploads');
  }

  /** The variables that point a platform at this GitHub. */
  platformVariables(): Record<string, string> {
    return {
      OIDC_ISSUER: issuerOf(this),
      GITHUB_API_URL: this.urls.api,
      GITHUB_APP_ID: appId,
      GITHUB_APP_PRIVATE_KEY: keyPair('app').privateKey.export({ type: 'pkcs1', format: 'pem' }).toString(),
    };
  }

  /** The variables that let a platform's fans sign in here. Their mail is in `auth.mailbox`. */
  authVariables(): Record<string, string> {
    return { FAN_AUTH_URL: this.urls.auth, FAN_AUTH_KEY: this.auth.publishableKey };
  }

  async close(): Promise<void> {
    await Promise.all(this.origins.map((origin) => origin.close()));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

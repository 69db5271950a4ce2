import type { OriginName } from '../http/exchange.ts';
import type { Account, Limits, Tokens } from './access.ts';
import type { Auth } from './auth.ts';
import type { Identity } from './identity.ts';
import type { Repository } from './repository.ts';

/** All that the routes can see. */
export interface World {
  folder: string;
  urls: Record<OriginName, string>;
  repositories: Repository[];
  tokens: Tokens;
  identity: Identity;
  auth: Auth;
  /** GitHub accounts by e-mail address. A commit by any other address has no account. */
  accounts: Map<string, Account>;
  limits: Limits;
  now: () => number;
}

import { addedFields, type AddedField } from '@label-vault/protocol/wire';
import { emailConfirmation, type ConfirmsEmail } from './auth/email-confirmation.ts';
import { createFiles } from './cache/create-files.ts';
import type { Files } from './cache/files.ts';
import type { Config } from './config.ts';
import type { Database } from './db/database.ts';
import { jsonLog, type RequestEntry } from './log.ts';
import { PlayCounter } from './team/plays.ts';

/** Everything outside that the routes touch. */
export interface Services {
  database: Database;
  /** The same database, by connections that fans do not use and that allow a long query. */
  vaultDatabase: Database;
  config: Config;
  files: Files;
  plays: PlayCounter;
  confirmsEmail: ConfirmsEmail;
  addedFields: AddedField[];
  now: () => number;
  /** For the operator. It never gets a token or a signed URL. */
  log: (message: string) => void;
  logRequest: (entry: RequestEntry) => void;
  /** Is told of work that outlasts its request, for a host that would otherwise stop it. The work never rejects. */
  keepAlive: (work: Promise<void>) => void;
}

/** What the others are built from. */
export type BaseServices = Omit<Services, 'files' | 'plays' | 'confirmsEmail'>;

export type ServiceOptions = Pick<Services, 'database' | 'config'> & Partial<Services>;

export function createServices(given: ServiceOptions): Services {
  const base = {
    addedFields,
    vaultDatabase: given.database,
    now: Date.now,
    log: jsonLog(console.error).log,
    logRequest: () => undefined,
    keepAlive: () => undefined,
    ...given,
  };
  return {
    ...base,
    files: given.files ?? createFiles(base),
    plays: given.plays ?? new PlayCounter(base),
    confirmsEmail: given.confirmsEmail ?? emailConfirmation(base),
  };
}

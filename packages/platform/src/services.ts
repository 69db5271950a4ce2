import type { AddedField } from '@label-vault/protocol/wire';
import type { Files } from './cache/files.ts';
import type { Config } from './config.ts';
import type { Database } from './db/database.ts';

/** Everything outside that the routes touch. */
export interface Services {
  database: Database;
  config: Config;
  files: Files;
  addedFields: AddedField[];
  now: () => number;
  /** For the operator. It never gets a token or a signed URL. */
  log: (message: string) => void;
}

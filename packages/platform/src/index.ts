export { createApp } from './app.ts';
export { readConfig } from './config.ts';
export type { Database } from './db/database.ts';
export { migrate } from './db/migrate.ts';
export { openPglite } from './db/pglite.ts';
export { connectPostgres } from './db/postgres.ts';
export { addLabel, addMember, issueToken, listLabels, revokeTokens } from './operator/labels.ts';
export { startServer } from './server.ts';

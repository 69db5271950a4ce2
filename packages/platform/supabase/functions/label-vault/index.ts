import { createApp } from '../../../src/app.ts';
import { readConfig } from '../../../src/config.ts';
import { connectPostgres } from '../../../src/db/postgres.ts';

declare const Deno: {
  env: { get(name: string): string | undefined };
  serve(handler: (request: Request) => Response | Promise<Response>): unknown;
};
declare const EdgeRuntime: { waitUntil(work: Promise<unknown>): void } | undefined;

const url = Deno.env.get('DATABASE_URL') ?? Deno.env.get('SUPABASE_DB_URL');
if (!url) throw new Error('Neither DATABASE_URL nor SUPABASE_DB_URL is set.');

// Supabase leaves the function's name at the start of the path, and runs many instances against one pool.
const app = createApp({
  database: connectPostgres(url, 3),
  // An instance has no disk that lasts.
  config: readConfig((name) => (name === 'CACHE_DIR' ? undefined : Deno.env.get(name))),
  keepAlive(work) {
    if (typeof EdgeRuntime !== 'undefined') EdgeRuntime.waitUntil(work);
  },
  basePath: '/label-vault',
});

Deno.serve((request) => app.fetch(request));

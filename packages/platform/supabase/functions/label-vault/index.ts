import { createApp } from '../../../src/app.ts';
import { readConfig } from '../../../src/config.ts';
import { connectPools } from '../../../src/db/postgres.ts';
import { jsonLog } from '../../../src/log.ts';
import { reportSetUp } from '../../../src/operator/set-up-notes.ts';
import { createServices } from '../../../src/services.ts';

declare const Deno: {
  env: { get(name: string): string | undefined };
  serve(handler: (request: Request) => Response | Promise<Response>): unknown;
};
declare const EdgeRuntime: { waitUntil(work: Promise<unknown>): void } | undefined;

const url = Deno.env.get('DATABASE_URL') ?? Deno.env.get('SUPABASE_DB_URL');
if (!url) throw new Error('Neither DATABASE_URL nor SUPABASE_DB_URL is set.');

// An instance has no disk that lasts.
const variable = (name: string): string | undefined =>
  name === 'CACHE_DIR' ? undefined : Deno.env.get(name);

const services = createServices({
  // Supabase runs many instances against one database.
  ...connectPools(url, variable, { fans: 3, vaults: 2 }),
  ...jsonLog(console.log),
  // Cloudflare stands in front of Supabase, and overwrites this header if a caller sends it.
  config: { ...readConfig(variable), addressHeader: 'cf-connecting-ip' },
  keepAlive(work) {
    if (typeof EdgeRuntime !== 'undefined') EdgeRuntime.waitUntil(work);
  },
});
services.keepAlive(reportSetUp(services, services.config));

// Supabase leaves the function's name at the start of the path.
const app = createApp({ ...services, basePath: '/label-vault' });

Deno.serve((request) => app.fetch(request));

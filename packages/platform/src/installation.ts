// What differs between the sources in a checkout and the built server, which is one script with its files beside it.
import { join, resolve } from 'node:path';

const here = (path: string): string => join(import.meta.dirname, path);

const checkout = {
  command: 'npm run -s platform --',
  migrationsFolder: here('../supabase/migrations'),
  pageFolder: here('../../player/public'),
  dataFolder: here('../../../.data'),
  hasPglite: true,
};

const built: typeof checkout = {
  command: 'node index.js',
  migrationsFolder: here('migrations'),
  pageFolder: here('listen'),
  // Not beside the script, since an upgrade replaces that folder.
  dataFolder: resolve('.data'),
  // Its 15 MB of WebAssembly would enter git's history, and every run of an action would download them.
  hasPglite: false,
};

export const installation = import.meta.filename.endsWith('.ts') ? checkout : built;

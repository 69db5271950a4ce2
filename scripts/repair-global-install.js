// npm prepares a git dependency that has workspaces by running `npm install` in a temporary clone. Under
// `npm install --global GIT-URL` that inner run inherits --global, and swaps the package's folder for a link
// to the clone, which is then deleted. This runs inside it, as `prepare`, and puts a real folder back.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

// npm sets this only while it prepares a git dependency.
if (!process.env._PACOTE_NO_PREPARE_) process.exit();

const { npm_config_global_prefix: prefix = '', npm_package_name: name = '' } = process.env;
for (const folder of ['lib/node_modules', 'node_modules']) {
  const installed = join(prefix, folder, name);
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

import { homedir } from 'node:os';
import { sep } from 'node:path';

/** Windows PowerShell and cmd pass a leading `~` on as it is, and so does every shell inside quotes. */
export function expandHome(path: string): string {
  const isInHome = path === '~' || path.startsWith('~/') || path.startsWith(`~${sep}`);
  // Forward slashes, because the path may be a glob.
  return isInHome ? homedir().replaceAll(sep, '/') + path.slice(1) : path;
}

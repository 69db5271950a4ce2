import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const realGit = execFileSync('which', ['git']).toString().trim();
const onlyRead =
  'cat-file|check-ref-format|config|diff|for-each-ref|ls-remote|ls-tree|rev-list|rev-parse|symbolic-ref|var';

/**
 * Variables that put a `git` on the PATH which kills its caller once its nth run has finished. Runs are
 * counted in `folder`/count, a line each, from the first use of the subcommand `from`. Those that only
 * read are not counted: a kill after one leaves what a kill before it does.
 */
export function killingGit(folder, nth, from = '$1') {
  const script = `#!/bin/sh
case "$1" in ${onlyRead}) exec "${realGit}" "$@" ;; esac
if [ "$1" = "${from}" ] || [ -e "${folder}/count" ]; then echo $$ >> "${folder}/count"; fi
"${realGit}" "$@"
status=$?
if [ -e "${folder}/count" ] && [ ${nth} -gt 0 ] && [ "$(sed -n ${nth}p "${folder}/count")" = $$ ]; then kill -9 $PPID; fi
exit $status
`;
  writeFileSync(join(folder, 'git'), script, { mode: 0o755 });
  return { PATH: `${folder}:${process.env.PATH}` };
}

import { join } from 'node:path';

/** `kit` is the sandbox package of the checkout to describe. */
export async function codedSurface({ mustRun, projectRoot, distFolder }) {
  const args = ['--import', 'tsx', join(import.meta.dirname, 'print-coded.ts'), projectRoot, distFolder];
  return JSON.parse(await mustRun(process.execPath, args, { cwd: projectRoot }));
}

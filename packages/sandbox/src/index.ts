export { makeCover, makeWav } from './demo/media.ts';
export { executeAction, runAction } from './run/action.ts';
export { checkOut, cloneOf } from './run/checkout.ts';
export { ghVariables } from './run/gh.ts';
export { eventOnMain, oidcClaims, prepareJob } from './run/job.ts';
export { distFolder, mustRun, peakMemoryOf, projectRoot, runProcess } from './run/process.ts';
export { Sandbox } from './sandbox.ts';
export { labelManager } from './state/bare-git.ts';

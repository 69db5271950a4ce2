export * from './annotate.ts';
export * from './connect.ts';
export * from './inputs.ts';
export * from './run-action.ts';
export * from './platform.ts';

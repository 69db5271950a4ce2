// `@label-vault/protocol/wire`: the part that the platform imports. Under Deno it needs no package but the validator's.
export * from './added-fields.ts';
export * from './playback.ts';
export * from './prepared.ts';
export * from './records.ts';
export * from './request-schemas.ts';
export * from './secure-url.ts';

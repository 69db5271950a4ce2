// `@label-vault/manifest/schema`: the types and validators alone. The Supabase function loads no more of this package.
export { isAudio, kindsIn, mediumOf } from '../catalog/kinds.ts';
export type { Asset, Manifest, Role } from '../catalog/model.ts';
export type * from './types.ts';
export { definition, lazyValidator, schema } from './validator.ts';
export { visibilityRank } from './visibility-rank.ts';

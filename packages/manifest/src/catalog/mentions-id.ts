import { asciiOf } from '../text/encoding.ts';

/**
 * Whether a file that may not be valid YAML has `id` in an id field. `anywhere` also finds an indented field or
 * one in braces, which may be an asset's. `id` must be a valid id, since it goes into a pattern.
 */
export function mentionsId(bytes: Uint8Array, id: string, where: 'top level' | 'anywhere'): boolean {
  const pattern = where === 'top level' ? `^id\\W+${id}\\W*$` : `\\bid["']?\\s*:\\W+${id}(?![\\w-])`;
  return new RegExp(pattern, 'im').test(asciiOf(bytes));
}

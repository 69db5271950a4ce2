// What a run is about: the whole catalogue, or the manifest that is named.
import { posix } from 'node:path';
import { isError, throwIfErrors, type Catalog } from '@label-vault/manifest';
import { selection } from '../../stored-files/selection.ts';
import type { Scope } from './sources.ts';

const stemOf = (path: string): string => posix.basename(path.replaceAll('\\', '/')).replace(/\.ya?ml$/i, '');

/** `typed` is an id, MANIFEST/ASSET or a manifest's path. Everything else is left out. */
export function namedScope({ manifests, problems }: Catalog, typed: string): Scope {
  const path = posix.normalize(typed.replaceAll('\\', '/'));
  const named = manifests.find(({ id, path: own }) => id === typed || `/${own}`.endsWith(`/${path}`));
  if (!named) throwIfErrors(problems.filter((one) => isError(one) && stemOf(one.file) === stemOf(typed)));
  const includes = selection(manifests, named?.id ?? typed);
  return { includes, isNamed: includes };
}

/** A release that has just been uploaded is named too, so that its team can listen and faults show before it is out. */
export function wholeScope(uploaded: string | undefined): Scope {
  return { includes: () => true, isNamed: ({ manifest }) => manifest.id === uploaded };
}

import { createHash } from 'node:crypto';
import { foldAccents } from '../text/compare.ts';
import { BadValue, excerpt } from './reader.ts';

const longestSlug = 60;

export function readId(typed: string): string | BadValue {
  if (/^[a-z0-9][a-z0-9-]{0,99}$/.test(typed)) return typed;
  return new BadValue(
    `${excerpt(typed)} cannot be an id.`,
    'Use up to 100 of a-z, 0-9 and hyphens, starting with a letter or a digit.',
    idFrom(typed),
  );
}

/**
 * A valid id that depends on `title` alone. Where a-z cannot spell all of the title, a digest of it is
 * added, so that titles in other scripts stay distinct.
 */
export function idFrom(title: string): string {
  const folded = foldAccents(title).replace(/['’]/g, '');
  const slug = folded.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '');
  if (slug !== '' && slug.length <= longestSlug && !/(?![a-z0-9])[\p{L}\p{N}]/u.test(folded)) return slug;
  const digest = createHash('sha256').update(title.normalize('NFC')).digest('hex').slice(0, 6);
  return `${slug.slice(0, longestSlug).replace(/-$/, '') || 'title'}-${digest}`;
}

/** `wanted`, or `wanted-2` and so on, whichever is free. The result is added to `taken`. */
export function claimId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let count = 2; taken.has(id); count++) id = `${wanted}-${count}`;
  taken.add(id);
  return id;
}

/** `typed` itself if it is an id, else an id made from it. */
export function asId(typed: string): string {
  return readId(typed) === typed ? typed : idFrom(typed);
}

/** midnight-dreaming as Midnight Dreaming. */
export function inWords(id: string): string {
  return id.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

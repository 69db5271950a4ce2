// Where copies are kept on GitHub. Their tags and names are unlike those of masters, which end in a hyphen and a hash.

/** Copies have releases of their own. No manifest's id has a dot, so no manifest's tag is one of these. */
export const firstCopiesTag = 'listening.copies-v1';

export const isCopiesTag = (tag: string): boolean => /^listening\.copies-v\d+$/i.test(tag);

export type CopyKind = 'copy.mp3' | 'preview.mp3' | 'cover.jpg' | 'chunks.bin';

/** `source` is the hash of the file that it was made from, and `own` the hash of its own bytes. */
export function copyName(source: string, own: string, kind: CopyKind): string {
  return `${source.slice(0, 12)}.${own.slice(0, 12)}.${kind}`;
}

export const isCopyName = (name: string): boolean =>
  /^[0-9a-f]{12}\.[0-9a-f]{12}\.(copy\.mp3|preview\.mp3|cover\.jpg|chunks\.bin)$/.test(name);

/** The last of these tags that is one of copies. Earlier ones are full or immutable. */
export function lastCopiesTag(tags: string[]): string {
  const numberOf = (tag: string): number => Number(/\d+$/.exec(tag)?.[0]);
  return tags
    .filter(isCopiesTag)
    .reduce((last, tag) => (numberOf(tag) > numberOf(last) ? tag : last), firstCopiesTag);
}

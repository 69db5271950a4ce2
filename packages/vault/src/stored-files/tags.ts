import { VaultError } from '../errors.ts';
import { isCopiesTag } from './prepared/names.ts';

export const firstTag = (manifestId: string): string => `${manifestId}-v1`;

/** The tag, less a final `-vN`. */
export const idOfTag = (tag: string): string => tag.replace(/-v\d+$/i, '');

export function nextTag(tag: string): string {
  return `${idOfTag(tag)}-v${Number(/-v(\d+)$/i.exec(tag)?.[1] ?? 1) + 1}`;
}

/** git's rules for a name, checked before GitHub is asked to keep masters under it. */
export function checkTag(tag: string): void {
  // A release that is full goes on under its next tag.
  if (isCopiesTag(nextTag(tag))) {
    throw new VaultError(
      `The tag ${tag} is kept for listening copies, so Upload neither stores nor takes files there. Use the album's own tag, such as midnight-dreaming-v1. If you dropped a file there, download it and drop it on that release.`,
    );
  }
  if (tag.length <= 200 && !/[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/[/.]|^[-/.]|([/.]|\.lock)$/u.test(tag)) return;
  throw new VaultError(
    `${JSON.stringify(tag)} cannot be a release tag. Use letters, digits and hyphens, such as midnight-dreaming-v1.`,
  );
}

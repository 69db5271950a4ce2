import { VaultError } from '../errors.ts';

export const firstTag = (manifestId: string): string => `${manifestId}-v1`;

/** The tag, less a final `-vN`. */
export const idOfTag = (tag: string): string => tag.replace(/-v\d+$/i, '');

export function nextTag(tag: string): string {
  return `${idOfTag(tag)}-v${Number(/-v(\d+)$/i.exec(tag)?.[1] ?? 1) + 1}`;
}

/** git's rules for a name, checked before GitHub is asked to keep files under it. */
export function checkTag(tag: string): void {
  if (tag.length <= 200 && !/[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/[/.]|^[-/.]|([/.]|\.lock)$/u.test(tag)) return;
  throw new VaultError(
    `${JSON.stringify(tag)} cannot be a release tag. Use letters, digits and hyphens, such as midnight-dreaming-v1.`,
  );
}

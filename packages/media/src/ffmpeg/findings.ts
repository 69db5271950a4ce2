// What decoding a file can tell a label. No text names the file, since only the caller knows what the label calls it.

export interface Finding {
  /** A `preview` finding says why a preview that was asked for was not cut. */
  kind: 'damage' | 'distributor' | 'browser' | 'preview';
  /** Whole sentences: the cause, then the remedy. */
  text: string;
}

/** The file is at fault, so another try will fail too. Any other error is the machine's. */
export class UndecodableError extends Error {
  override name = 'UndecodableError';
}

export const exportAgain = 'Export it again from the original, and upload that in its place.';

/** One finding for all the signs of damage, which mostly have one cause. Each is a clause such as "it is cut short". */
export function damageFindings(signs: (string | false | undefined)[], consequence = ''): Finding[] {
  const found = signs.filter((sign) => typeof sign === 'string');
  if (found.length === 0) return [];
  const sentences = [`The file is damaged: ${found.join('; ')}.`, consequence, exportAgain];
  return [{ kind: 'damage', text: sentences.filter(Boolean).join(' ') }];
}

export function findingsOf(kind: Finding['kind'], texts: (string | false)[]): Finding[] {
  return texts.filter((text) => text !== false).map((text) => ({ kind, text }));
}

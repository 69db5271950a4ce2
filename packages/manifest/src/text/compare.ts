// Comparing words the way people read them.
import { distance } from 'fastest-levenshtein';

const letterWithoutDecomposition: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  þ: 'th',
  ı: 'i',
};

/** Lower case without accents: Björk and BJORK fold alike. */
export function foldAccents(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøđðłþı]/g, (letter) => letterWithoutDecomposition[letter] ?? letter)
    .normalize('NFC');
}

/** `Rights Holder`, `rights-holder` and `rightsHolder` fold alike. */
export function foldKeyword(word: string): string {
  return word.toLowerCase().replace(/[\s_\u2010-\u2015-]/g, '');
}

/** The candidates most like `word`, nearest first. */
export function nearest(word: string, candidates: readonly string[], count = 1): string[] {
  const wanted = foldKeyword(word.slice(0, 200));
  return candidates
    .map((candidate) => {
      const folded = foldKeyword(candidate);
      const contained = wanted.length > 2 && (folded.includes(wanted) || wanted.includes(folded));
      return { candidate, gap: distance(wanted, folded) / (contained ? 3 : 1) };
    })
    .sort((a, b) => a.gap - b.gap)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** An order that is the same on every machine, whatever its language. */
export function byCodePoint(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** `2 Song` before `10 Song`. */
export function sortNaturally<T>(items: readonly T[], key: (item: T) => string): T[] {
  const collator = new Intl.Collator('en', { numeric: true });
  return items.toSorted((a, b) => collator.compare(key(a), key(b)));
}

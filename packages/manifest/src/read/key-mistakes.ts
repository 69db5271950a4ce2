// Keys that are repeated or unknown, and what was probably meant.
import type { YAMLMap } from 'yaml';
import type { ObjectShape } from '../schema/shapes.ts';
import { nearest } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { quoted } from '../text/quoting.ts';
import { excerpt } from '../values/reader.ts';
import { quoteAdvice } from './repair-lines.ts';
import { keyOf, type Field } from './nodes.ts';
import type { Mistake } from './value-mistakes.ts';

export function duplicateMistake(lines: Lines, field: Field, earlier: Field): Mistake {
  const [at] = field.key.range;
  const key = keyOf(field);
  const newEntry =
    key === 'id' || key === 'name' ? ' If a new list entry starts here, put "- " before it.' : '';
  return {
    at,
    cause: `${excerpt(key)} is given twice, here and on line ${lines.numberAt(earlier.key.range[0])}.`,
    remedy: `Delete one of the two.${newEntry} To keep this one, leave only:`,
    mended: lines.corrected(at, at, ''),
  };
}

/** Between braces a comma ends a value, so the rest of `Tyler, The Creator` becomes a key with no value. */
export function isAfterComma(map: YAMLMap.Parsed, field: Field | undefined): boolean {
  return map.flow === true && field !== undefined && !field.value && !keyOf(field).includes(':');
}

/** Advises quoting the value of the field before `index`, together with the parts that its commas split off. */
export function commaMistake(lines: Lines, map: YAMLMap.Parsed, index: number): Mistake {
  let last = index;
  while (isAfterComma(map, map.items[last + 1])) last++;
  const [at] = (map.items[index - 1]?.value ?? map).range;
  const end = map.items[last]?.key.range[1] ?? at;
  const text = lines.text.slice(at, end);
  return { at, ...quoteAdvice(text), mended: lines.corrected(at, end, quoted(text)) };
}

export function unknownKeyMistake(
  lines: Lines,
  field: Field,
  shape: ObjectShape,
): Mistake & { meant: string } {
  const [at, end] = field.key.range;
  const withoutSpace = field.value ? null : /^([\w-]+):(.+)/.exec(keyOf(field));
  const [, key = keyOf(field), joined] = withoutSpace ?? [];
  const [meant = ''] = nearest(key, shape.names);
  if (joined !== undefined) {
    const mended = lines.corrected(at, end, `${meant}: ${joined}`);
    const cause = `There is no space after "${key}:".`;
    return { at, meant, cause, remedy: 'Type one after each colon:', mended };
  }
  return {
    at,
    meant,
    cause: `${excerpt(key)} is not a field that belongs here.`,
    remedy: `Check its spelling and indentation, or start it with x- if it is your own. The nearest is ${meant}:`,
    mended: lines.corrected(at, end, meant),
  };
}

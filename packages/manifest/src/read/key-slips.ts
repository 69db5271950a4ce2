// Keys that are repeated or unknown, and what was probably meant.
import type { YAMLMap } from 'yaml';
import type { ObjectShape } from '../schema/shapes.ts';
import { nearest } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { quoted } from '../text/quoting.ts';
import { shown } from '../values/reading.ts';
import { quoteAdvice } from './mend-lines.ts';
import { keyOf, type Field } from './nodes.ts';
import type { Slip } from './value-slips.ts';

export function duplicateSlip(lines: Lines, field: Field, earlier: Field): Slip {
  const [at] = field.key.range;
  const key = keyOf(field);
  const newEntry =
    key === 'id' || key === 'name' ? ' If a new list entry starts here, put "- " before it.' : '';
  return {
    at,
    cause: `${shown(key)} is given twice, here and on line ${lines.numberAt(earlier.key.range[0])}.`,
    remedy: `Delete one of the two.${newEntry} To keep this one, leave only:`,
    mended: lines.mended(at, at, ''),
  };
}

/** Between braces a comma ends a value, so the rest of `Tyler, The Creator` becomes a key with no value. */
export function isAfterComma(map: YAMLMap.Parsed, field: Field | undefined): boolean {
  return map.flow === true && field !== undefined && !field.value && !keyOf(field).includes(':');
}

/** For the value of the field before `index`, with all that its commas have split off. */
export function commaSlip(lines: Lines, map: YAMLMap.Parsed, index: number): Slip {
  let last = index;
  while (isAfterComma(map, map.items[last + 1])) last++;
  const [at] = (map.items[index - 1]?.value ?? map).range;
  const end = map.items[last]?.key.range[1] ?? at;
  const text = lines.text.slice(at, end);
  return { at, ...quoteAdvice(text), mended: lines.mended(at, end, quoted(text)) };
}

export function unknownKeySlip(lines: Lines, field: Field, shape: ObjectShape): Slip & { meant: string } {
  const [at, end] = field.key.range;
  const [, key = keyOf(field), joined] = (field.value ? null : /^([\w-]+):(.+)/.exec(keyOf(field))) ?? [];
  const [meant = ''] = nearest(key, shape.names);
  if (joined !== undefined) {
    const mended = lines.mended(at, end, `${meant}: ${joined}`);
    return {
      at,
      meant,
      cause: `There is no space after "${key}:".`,
      remedy: 'Type one after each colon:',
      mended,
    };
  }
  return {
    at,
    meant,
    cause: `${shown(key)} is not a field that belongs here.`,
    remedy: `Check its spelling and indentation, or start it with x- if it is your own. The nearest is ${meant}:`,
    mended: lines.mended(at, end, meant),
  };
}

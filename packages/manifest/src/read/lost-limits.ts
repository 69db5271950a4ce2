// Limits that hold nothing back, because they are blank or are read as text or as a person's own notes.
import { isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import type { Advice } from '../problem.ts';
import type { Lines } from '../text/lines.ts';
import { narrowest } from '../values/access.ts';
import type { Aliases } from './aliases.ts';
import { findLimit, isLimit, limitNamed, type LimitField } from './limits.ts';
import { fieldOf, keyOf, textOf, type Field, type Mistake } from './nodes.ts';

export function blankAccessMistake(
  lines: Lines,
  { key, value }: Field,
  name: keyof typeof narrowest,
): Mistake {
  const [at, afterKey] = key.range;
  const colon = /^ *:?/.exec(lines.text.slice(afterKey, afterKey + 100))?.[0] ?? '';
  const end = value && value.range[1] > value.range[0] ? value.range[1] : afterKey + colon.length;
  return {
    at,
    cause: `${name} has no value.`,
    remedy: `Give it one. This one gives fans ${name === 'playback' ? 'no master' : 'nothing'}:`,
    mended: lines.corrected(at, Math.min(end, lines.endAt(at)), `${name}: ${narrowest[name]}`),
  };
}

export function blankLimitMistake({ key }: Field, name: LimitField): Mistake {
  const untilKnown =
    name === 'available_from'
      ? 'Give the moment, such as 2026-03-06T00:00:00+01:00. Until you know it, put `visibility: label_only` in its place.'
      : `Give it ${name === 'bump' ? 'a limit, such as { max_total: 500 }' : 'one'}.`;
  return {
    at: key.range[0],
    cause: `${name} has no value, so it holds nothing back.`,
    remedy: `${untilKnown} Delete it only if you want no limit here.`,
  };
}

const moveIt =
  'If it is a limit, make it a field of its own, lined up with the other fields of an asset or of `defaults`.';

export function limitInTextAdvice(key: string, text: string): Advice {
  return {
    cause: `${key} is read as part of ${text}, so it holds nothing back.`,
    remedy: `${moveIt} If it is text, put all of it on one line, in double quotes.`,
  };
}

/** Quotes on one line say that the person meant text. Over several lines, one may just be unclosed. */
export function limitInText(lines: Lines, node: Scalar.Parsed, name: string): Mistake | undefined {
  const [start, end] = node.range;
  const typed = lines.text.slice(start, end);
  if (!(node.type === 'PLAIN' ? /[:=\r\n]/ : /[\r\n]/).test(typed)) return undefined;
  const found = findLimit(typed);
  return found && { at: start + found.at, ...limitInTextAdvice(found.key, name) };
}

/** The limits in `notes`, an `x-` field of `map`. */
export function limitsInNotes(lines: Lines, aliases: Aliases, map: YAMLMap.Parsed, notes: Field): Mistake[] {
  const [name = ''] = keyOf(notes).split(':');
  const where = `your own ${name}`;

  function within(node: ParsedNode | null): Mistake[] {
    // What an alias repeats is read where the alias is.
    if (!node || aliases.used.has(node)) return [];
    if (isScalar(node)) return [limitInText(lines, node, where) ?? []].flat();
    if (isSeq(node)) return node.items.flatMap(within);
    return isMap(node) ? node.items.flatMap(inField) : [];
  }

  function inField(field: Field): Mistake[] {
    if (!isUnusedLimit(keyOf(field), field.value)) return within(field.value);
    return [{ at: field.key.range[0], ...limitInTextAdvice(keyOf(field), where), remedy: moveIt }];
  }

  function isUnusedLimit(key: string, value: ParsedNode | null): boolean {
    return !(value && aliases.used.has(value)) && isLimit(key, textOf(value));
  }

  const key = name.slice('x-'.length);
  const meant = limitNamed(key) ?? 'visibility';
  if (!isUnusedLimit(key, notes.value) || fieldOf(map, meant)) return within(notes.value);
  return [
    {
      at: notes.key.range[0],
      cause: `${name} starts with x-, so it is your own note and holds nothing back.`,
      remedy: `If it is a limit, the field for it is ${meant}. If it is not, give it another name.`,
    },
  ];
}

// Values that YAML accepts and reads as something else than the person meant.
import { isScalar, type ParsedNode, type Scalar } from 'yaml';
import { valueKeys, type ObjectShape, type ValueShape } from '../schema/shapes.ts';
import { foldKeyword } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { quoted, quotedIfNeeded, splitNote, withoutCurlyQuotes } from '../text/quoting.ts';
import { BadValue, excerpt } from '../values/reader.ts';
import { readStart } from '../values/start.ts';
import type { Aliases } from './aliases.ts';
import { findLimit, meansCopy } from './limits.ts';
import { limitInTextAdvice } from './lost-limits.ts';
import { textOf, type Field, type Mistake } from './nodes.ts';
import { quoteAdvice } from './repair-lines.ts';

export interface Place {
  name: string;
  /** Where the key ends, if the value has one in a block of its own lines. */
  afterKey?: number;
}

const isBlockText = ({ type }: Scalar): boolean => type === 'BLOCK_FOLDED' || type === 'BLOCK_LITERAL';

/** Whether YAML took part of what was typed as an anchor, a tag, a block header or a comment. */
export function losesText(lines: Lines, aliases: Aliases, node: Scalar.Parsed, shape: ValueShape): boolean {
  if (node.anchor && !aliases.used.has(node)) return true;
  if (node.tag && !/^tag:yaml.org,2002:(str|int|float|bool)$/.test(node.tag)) return true;
  if (!shape.freeText) return false;
  if (isBlockText(node)) return node.source === '';
  if (node.comment === undefined) return false;
  const rest = lines.text.slice(node.range[1], lines.endAt(node.range[1]));
  return (node.type === 'PLAIN' ? /^\s*#\S/ : /^\s*#\d/).test(rest);
}

export function unquotedMistake(
  lines: Lines,
  node: ParsedNode,
  shape: ValueShape,
  { name, afterKey }: Place,
): Mistake {
  const { text } = lines;
  let [start, end] = node.range;
  const severalLines = isScalar(node) && !isBlockText(node) && end > lines.endAt(start);
  if (afterKey !== undefined) {
    start = text.indexOf(':', afterKey) + 1;
    end = start + splitNote(text.slice(start, lines.endAt(start))).value.length;
  } else {
    const anchorOrTag = /[&!]\S* +$/.exec(text.slice(Math.max(lines.startAt(start), start - 200), start));
    start -= anchorOrTag?.[0].length ?? 0;
    if (isScalar(node) && node.comment !== undefined) end = lines.endAt(start);
  }
  if (severalLines) {
    const whole = `${node.source} ${text.slice(node.range[1], lines.endAt(node.range[1])).trim()}`.trim();
    const remedy = 'Put the text on one line, in double quotes:';
    return { at: node.range[0], ...quoteAdvice(whole, `${name}: ${quoted(whole)}`, remedy) };
  }
  const typed = text.slice(start, end).trim();
  if (typed === '' || typed.includes('\n') || !shape.freeText) {
    const limit = findLimit(text.slice(node.range[0], node.range[1]));
    if (limit) return { at: node.range[0] + limit.at, ...limitInTextAdvice(limit.key, name) };
    const remedy = 'Write it on the same line, after the colon, with no brackets.';
    return { at: node.range[0], cause: `One plain value is expected as ${name}.`, remedy };
  }
  const mended = lines.corrected(
    start,
    end,
    `${afterKey === undefined ? '' : ' '}${quoted(withoutCurlyQuotes(typed))}`,
  );
  return { at: start, ...quoteAdvice(typed, mended) };
}

export function notABlockMistake(
  lines: Lines,
  node: ParsedNode,
  shape: ObjectShape,
  { name }: Place,
): Mistake {
  const [at] = node.range;
  const [, key = ''] = /^([\w-]+):\S/.exec(textOf(node)) ?? [];
  if (isScalar(node) && node.type === 'PLAIN' && shape.fields.has(foldKeyword(key))) {
    const mended = lines.corrected(at, at + key.length + 1, `${key}: `);
    return { at, cause: `There is no space after "${key}:".`, remedy: 'Type one after each colon:', mended };
  }
  const typed = textOf(node);
  const field = /\.[a-z]\w+$/i.test(typed) ? 'file' : 'start';
  if (name === 'preview' && (field === 'file' || !(readStart(typed) instanceof BadValue))) {
    const mended = lines.corrected(
      at,
      node.range[1],
      `{ ${field}: ${field === 'file' ? quoted(typed) : typed} }`,
    );
    return { at, cause: `${excerpt(typed)} needs a field's name before it.`, remedy: 'Write it so:', mended };
  }
  const example = shape.names.slice(0, 2).map((field) => `${field}: …`);
  const remedy = `Write it like { ${example.join(', ')} }.`;
  return { at, cause: `A block of named fields is expected as ${name}.`, remedy };
}

export function blankStartMistake({ key }: Field): Mistake {
  const remedy = 'Give the point that the preview starts at, such as 1:05. For no preview, delete `preview`.';
  return { at: key.range[0], cause: 'start has no value.', remedy };
}

/** Version 1.0.0 read a line such as `Start Again` as text, so a field that it lacked needs a value of its own kind. */
function isField(word: string, value: string): boolean {
  if (word === 'playback') return meansCopy(value);
  return word === 'start' ? !(readStart(value) instanceof BadValue) : valueKeys.has(word);
}

/** An unquoted text goes on over any lines that are indented further, and stops at one that starts with #. */
export function runOnMistake(
  lines: Lines,
  node: Scalar.Parsed,
  { name, afterKey }: Place,
): Mistake | undefined {
  const [start, end] = node.range;
  if (node.type !== 'PLAIN' || (node.comment === undefined && !node.source.includes(' '))) return undefined;
  const fieldLike = /[\r\n] *([\w-]+)(?::| +(?=\S+ *$))(.*)/gm;
  for (const match of lines.text.slice(start, end).matchAll(fieldLike)) {
    const [, word = '', value = ''] = match;
    if (!isField(foldKeyword(word), value.trim())) continue;
    const cause = `This line is read as more of the ${name} above it.`;
    const remedy =
      'If it is a field, line it up with the others and write it as below. If it is text, put all of the text in double quotes.';
    return { at: start + match.index + 2, cause, remedy, mended: `${word}: ${value.trim()}` };
  }
  const [, lineEnd = '', indent = '', lost] =
    /^( *\r?[\r\n])( *)(#\d.*)/.exec(lines.text.slice(end, end + 300)) ?? [];
  if (lost === undefined || afterKey === undefined) return undefined;
  if (indent.length <= lines.columnAt(afterKey) - name.length) return undefined;
  return {
    at: end + lineEnd.length,
    cause: `${excerpt(lost)} is read as a comment, not as more of the ${name} above it.`,
    remedy: 'Put the text on one line, in double quotes:',
    mended: `${name}: ${quoted(`${node.source} ${lost}`)}`,
  };
}

/** Curly quotes are no quotes to YAML. A title may be meant to have them, and then goes in real ones too. */
export function curlyTextMistake(lines: Lines, node: Scalar.Parsed, { name }: Place): Mistake | undefined {
  const text = withoutCurlyQuotes(node.source);
  if (node.type !== 'PLAIN' || text === node.source) return undefined;
  const [at, end] = node.range;
  const isFile = name === 'file';
  return {
    at,
    cause: `The curly quotes round ${excerpt(text)} are not the quotes that YAML knows, ${isFile ? 'and are no part of a file name' : `so they are part of the ${name}`}.`,
    remedy: `${isFile ? 'Type' : 'To keep them, put straight double quotes round the whole. Otherwise type'} straight ones:`,
    mended: lines.corrected(at, end, quoted(text)),
  };
}

export function badValueMistake(
  lines: Lines,
  node: Scalar.Parsed,
  bad: BadValue,
  shape: ValueShape,
  { name }: Place,
): Mistake {
  const [at] = node.range;
  // A block of text runs on over its last line end.
  const end = at + lines.text.slice(at, node.range[1]).trimEnd().length;
  const typed = node.source.trim();
  const uncurled = withoutCurlyQuotes(typed);
  if (uncurled !== typed && !(shape.read(uncurled) instanceof BadValue)) {
    const cause = `The curly quotes round ${uncurled} are read as part of the value.`;
    return { at, cause, remedy: 'Remove them:', mended: lines.corrected(at, end, uncurled) };
  }
  if (name === 'track' && /^[A-Za-z]{1,2}\d*$/.test(typed)) {
    const mended = lines.corrected(at, end, typed)?.replace(/\btrack(?=\s*:)/i, 'position');
    const cause = `track takes a number, and ${typed} is a place on a record.`;
    return { at, cause, remedy: 'Use position for it:', mended };
  }
  const { suggestion, cause, remedy } = bad;
  const replacement = suggestion && shape.freeText ? quotedIfNeeded(suggestion) : suggestion;
  return { at, cause, remedy, mended: replacement && lines.corrected(at, end, replacement) };
}

// New values as YAML text.
import { quoted, quotedIfNeeded } from '../text/quoting.ts';

export type Value = string | number | boolean | Value[] | Fields;
export interface Fields {
  [key: string]: Value | undefined;
}

export interface Style {
  /** Spaces for each level. */
  indent: number;
  asciiOnly: boolean;
}

export const defaultStyle: Style = { indent: 2, asciiOnly: false };

function definedFields(fields: Fields): [string, Value][] {
  return Object.entries(fields).filter((entry): entry is [string, Value] => entry[1] !== undefined);
}

export function isFields(value: Value | undefined): value is Fields {
  return typeof value === 'object' && !Array.isArray(value);
}

/** Whether the value goes on its key's line, even in a block. */
export function isInline(value: Value): boolean {
  return typeof value !== 'object' || Object.keys(value).length === 0;
}

/** A `stored` block is quoted throughout: a hash such as 61e9540… is a number to other YAML readers. */
export function renderFlow(value: Value, style: Style, quoteAll = false): string {
  if (typeof value === 'string') {
    return quoteAll ? quoted(value, style.asciiOnly) : quotedIfNeeded(value, style.asciiOnly);
  }
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => renderFlow(item, style)).join(', ')}]`;
  const fields = definedFields(value).map(
    ([key, field]) => `${key}: ${renderFlow(field, style, 'sha256' in value)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

export function indented(lines: string[], spaces: number): string[] {
  return lines.map((line) => ' '.repeat(spaces) + line);
}

/** The lines of a block, starting at column 0. */
export function renderBlock(value: Value, style: Style): string[] {
  if (Array.isArray(value)) {
    return value.flatMap((item) => {
      const isCredit = isFields(item) && 'role' in item;
      const [first = '', ...rest] =
        isCredit || isInline(item) ? [renderFlow(item, style)] : renderBlock(item, style);
      return [`- ${first}`, ...indented(rest, 2)];
    });
  }
  if (!isFields(value)) return [renderFlow(value, style)];
  return definedFields(value).flatMap(([key, field]) =>
    isInline(field)
      ? [`${key}: ${renderFlow(field, style, 'sha256' in value)}`]
      : [`${key}:`, ...indented(renderBlock(field, style), style.indent)],
  );
}

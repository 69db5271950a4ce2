// YAML's own errors describe its grammar, often on the wrong line. This finds the slips that people make,
// a line at a time, and mends them in a copy so that the rest of the file can be checked in the same run.
import { parseDocument } from 'yaml';
import { errorAt, type Advice, type Problem } from '../problem.ts';
import { valueKeys } from '../schema/shapes.ts';
import { foldKeyword } from '../text/compare.ts';
import { quoted, splitNote } from '../text/quoting.ts';
import { shown } from '../values/reading.ts';

const oddSpaces = '\\u00a0\\u2000-\\u200b\\u202f\\u3000';
/** Slips that YAML accepts in silence, with another meaning. */
export const hiddenSlip = new RegExp(`^[ -]*(?:[\\w-]+:)?[${oddSpaces}]`, 'm');
const oddIndent = new RegExp(`^[ \\t${oddSpaces}-]*`);
const oddSpace = new RegExp(`[${oddSpaces}]`, 'g');
const fieldLine = /^( *(?:- +)*)([A-Za-z][\w -]{0,40}):(.*)$/;

type Mend = Omit<Advice, 'mended'> & { line: string };

export function quoteAdvice(value: string): Omit<Advice, 'mended'> {
  return {
    cause: `YAML takes the punctuation in ${shown(value)} as its own, so the text would not be read as typed.`,
    remedy: 'Put the text in double quotes:',
  };
}

function mendIndent(line: string): Mend | undefined {
  const indent = oddIndent.exec(line)?.[0] ?? '';
  const spaced = indent.replace(oddSpace, ' ').replaceAll('\t', '  ');
  if (spaced === indent || indent === line) return undefined;
  return {
    cause: `The line is indented with ${indent.includes('\t') ? 'a tab' : 'a no-break space'}.`,
    remedy: 'Indent with ordinary spaces, in line with its neighbours:',
    line: spaced + line.slice(indent.length),
  };
}

function mendColon(line: string): Mend | undefined {
  const [, lead = '', key = '', rest = ''] = fieldLine.exec(line) ?? [];
  if (/^([ \t]|$)/.test(rest)) return undefined;
  const odd = rest.search(oddSpace) === 0;
  if (!odd && !valueKeys.has(foldKeyword(key))) return undefined;
  return {
    cause: odd ? 'A no-break space follows the colon.' : 'There is no space after the colon.',
    remedy: 'Type an ordinary space there:',
    line: `${lead}${key}: ${rest.slice(odd ? 1 : 0).trimStart()}`,
  };
}

function mendValue(line: string, next: string): Mend | undefined {
  const [, lead = '', key = '', rest = ''] = fieldLine.exec(line) ?? [];
  if (!valueKeys.has(foldKeyword(key))) return undefined;
  const { value, note } = splitNote(rest.trim());
  const continues = next.search(/\S/) > lead.length && !fieldLine.test(next);
  const inFlow = /^(["']).*\1\s*[,}]/.test(value) && /[,}]$/.test(value);
  if (continues || inFlow || !/^[^\p{L}\p{N}]|:(\s|$)/u.test(value)) return undefined;
  if (parseDocument(`key: ${value}`, { schema: 'failsafe' }).errors.length === 0) return undefined;
  return { ...quoteAdvice(value), line: `${lead}${key}: ${quoted(value)}${note}` };
}

export function mendLines(file: string, text: string): { text: string; problems: Problem[] } {
  const problems: Problem[] = [];
  const lines = text.split(/\r\n?|\n/);
  let blockTextUnder = Infinity;
  const mended = lines.map((typed, index) => {
    if (typed.trim() === '' || typed.search(/[^ ]/) > blockTextUnder) return typed;
    let line = typed;
    for (const attempt of [mendIndent, mendColon, mendValue]) {
      const mend = attempt(line, lines[index + 1] ?? '');
      if (!mend) continue;
      line = mend.line;
      const shownLine = attempt === mendIndent ? line : line.trim();
      problems.push(errorAt(file, index + 1, { cause: mend.cause, remedy: mend.remedy, mended: shownLine }));
    }
    const [, lead = '', , rest = ''] = fieldLine.exec(line) ?? [];
    blockTextUnder = /^ +[|>][-+\d]*\s*(#.*)?$/.test(rest) ? lead.length : Infinity;
    return line;
  });
  return { text: mended.join('\n'), problems };
}

// The catalogue's `team`. It is read as text, since YAML refuses much of what people paste from a mail program,
// and its mistakes are objections: they stop a sync, and nothing that keeps masters safe.
import { errorAt, warningAt, type Problem } from '../problem.ts';
import { knownKeys } from '../schema/shapes.ts';
import { schema } from '../schema/validator.ts';
import { foldKeyword } from '../text/compare.ts';
import { readAddresses } from '../values/addresses.ts';
import { BadValue } from '../values/reader.ts';

export interface TeamLine {
  text: string;
  line: number;
}

const mostAddresses = schema.definitions.catalog.properties.team.maxItems;

export const withoutComment = (line: string): string => line.replace(/(^|\s)#.*/, '');

export const meansTeam = (key: string): boolean => /^team(s|members?|emails?)?$/.test(foldKeyword(key));

function endsTeam(line: string): boolean {
  const key = foldKeyword(/^\s*(\w[\w-]*)\s*:/.exec(line)?.[1] ?? '');
  const isOtherField = knownKeys.has(key) && key !== 'name' && key !== 'role';
  return isOtherField || /^(---|\.\.\.|<{7}|["']?\w[^\s:]*:(\s|$))/.test(line);
}

/** Returns the lines of a top-level `team`, and the text with spaces in their place. */
export function cutTeam(text: string): { rest: string; team: TeamLine[] } {
  const team: TeamLine[] = [];
  let isInside = false;
  // Every second part is a line ending.
  const parts = text.split(/(\r\n?|\n)/).map((part, index) => {
    if (index % 2 === 1) return part;
    const key = /^team\s*:/i.exec(part)?.[0] ?? '';
    isInside = key !== '' || (isInside && !endsTeam(part));
    if (!isInside) return part;
    team.push({ text: part.slice(key.length), line: index / 2 + 1 });
    return ' '.repeat(part.length);
  });
  return { rest: parts.join(''), team };
}

const withoutListMarks = (line: string): string =>
  withoutComment(line)
    .trim()
    .replace(/^(~|null|[|>][-+]?)$|^(-|[\u2010-\u2015\u2022]|\*\s)\s*|^\[|\],?$/gi, '');

/** The addresses are in lower case and sorted, so that retyping the list changes nothing. */
export function readTeam(file: string, lines: TeamLine[]): { addresses: string[]; remarks: Problem[] } {
  const lineOf = new Map<string, number>();
  const remarks: Problem[] = [];
  for (const { text, line } of lines) {
    for (const address of readAddresses(withoutListMarks(text))) {
      if (address instanceof BadValue) {
        remarks.push(errorAt(file, line, { cause: address.cause, remedy: address.remedy }));
      } else if (lineOf.has(address)) {
        const cause = `This address is in team twice, here and on line ${lineOf.get(address) ?? line}.`;
        remarks.push(
          warningAt(file, line, { cause, remedy: 'Delete one, or removing it will take two edits.' }),
        );
      } else if (lineOf.size < mostAddresses) lineOf.set(address, line);
      else {
        const cause = `team has more than ${mostAddresses} addresses.`;
        remarks.push(errorAt(file, line, { cause, remedy: 'Give guests private links instead.' }));
      }
    }
  }
  return { addresses: [...lineOf.keys()].sort(), remarks };
}

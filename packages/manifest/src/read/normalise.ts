// Walks a parsed document beside the schema and gives each value its one clean form.
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from 'yaml';
import {
  errorAt,
  maxProblemsPerFile,
  ProblemsError,
  sortAndLimit,
  warningAt,
  type Problem,
} from '../problem.ts';
import type { ObjectShape, Shape, ValueShape } from '../schema/shapes.ts';
import { foldKeyword } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { withoutCurlyQuotes } from '../text/quoting.ts';
import { BadValue } from '../values/reader.ts';
import { linkAliases } from './aliases.ts';
import { commaMistake, duplicateMistake, isAfterComma } from './key-mistakes.ts';
import { isLimitField } from './limits.ts';
import { blankAccessMistake, blankLimitMistake, limitInText, limitsInNotes } from './lost-limits.ts';
import { keyOf, type Field, type Mistake } from './nodes.ts';
import { meansTeam, type TeamLine } from './team.ts';
import { misplacedTeamMistake, unknownKeyMistake } from './unknown-keys.ts';
import {
  curlyTextMistake,
  losesText,
  badValueMistake,
  blankStartMistake,
  notABlockMistake,
  runOnMistake,
  unquotedMistake,
  type Place,
} from './value-mistakes.ts';

/** Stands in for a value that has drawn a problem already, so that it is not also reported as missing. */
export const alreadyReported = Symbol('alreadyReported');

/** These name one file's bytes, so `<<` never copies them to another asset. */
const neverMerged = new Set(['stored', 'previous']);
/** We add to these, so they must be real lists. Elsewhere one value can stand for a list of one. */
const alwaysLists = new Set(['assets', 'previous']);

export function normalise(
  file: string,
  lines: Lines,
  root: ParsedNode,
  rootShape: Shape,
): { data: unknown; problems: Problem[]; remarks: Problem[]; teamLines: TeamLine[] } {
  const aliases = linkAliases(file, lines, root);
  const problems: Problem[] = [];
  const remarks: Problem[] = [];
  const teamLines: TeamLine[] = [];

  function read(typed: ParsedNode | null, shape: Shape, place: Place): unknown {
    if (!typed) return undefined;
    const node = isAlias(typed) ? (aliases.targets.get(typed) ?? typed) : typed;
    if (shape.kind === 'value') {
      return readValue(node, shape, node === typed ? place : { name: place.name });
    }
    const [at] = node.range;
    if (isAlias(node)) {
      const remedy = `Mark the value to be repeated with &${node.source}, above this line.`;
      return report({ at, cause: `*${node.source} names no anchor.`, remedy });
    }
    if (isScalar(node) && node.type === 'PLAIN' && /^(|~|null)$/i.test(node.source)) return undefined;
    if (shape.kind === 'list') return readList(node, shape.item, place);
    return isMap(node) ? readObject(node, shape) : report(notABlockMistake(lines, node, shape, place));
  }

  function report({ at, cause, remedy, mended }: Mistake): typeof alreadyReported {
    problems.push(errorAt(file, lines.numberAt(at), { cause, remedy, mended }));
    if (problems.length > maxProblemsPerFile) throw new ProblemsError(sortAndLimit(problems));
    return alreadyReported;
  }

  function remark(problemAt: typeof errorAt, { at, ...advice }: Mistake): void {
    remarks.push(problemAt(file, lines.numberAt(at), advice));
  }

  function readList(node: ParsedNode, item: Shape, { name }: Place): unknown {
    if (!isSeq(node) && alwaysLists.has(name)) {
      const [at] = node.range;
      const remedy = 'Start each entry with "- ", and line its other fields up under the first:';
      const cause = `A list is expected as ${name}.`;
      return report({ at, cause, remedy, mended: lines.corrected(at, at, '- ') });
    }
    const values = (isSeq(node) ? node.items : [node]).map((one) =>
      read(one, item, { name: `an entry of ${name}` }),
    );
    return values.filter((value) => value !== undefined);
  }

  function readObject(map: YAMLMap.Parsed, shape: ObjectShape): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    const seen = new Map<string, Field>();
    let merged: Record<string, unknown> | undefined;
    for (const [index, field] of map.items.entries()) {
      const key = keyOf(field);
      const known = shape.fields.get(key) ?? shape.fields.get(foldKeyword(key));
      const earlier = seen.get(known?.name ?? key);
      seen.set(known?.name ?? key, field);
      if (index > 0 && isAfterComma(map, field)) {
        if (index === 1 || !isAfterComma(map, map.items[index - 1])) {
          report(commaMistake(lines, map, index));
        }
      } else if (earlier) report(duplicateMistake(lines, map, field, earlier));
      else if (known?.name === 'team') keepTeamLines(field);
      else if (known) {
        const value = readField(map, field, known.name, known.shape);
        if (value !== undefined) result[known.name] = value;
      } else if (key === '<<' && field.value) merged = readMerge(field.value, shape);
      else if (/^x-/i.test(key)) {
        for (const limit of limitsInNotes(lines, aliases, map, field)) remark(warningAt, limit);
      } else if (meansTeam(key)) remark(errorAt, misplacedTeamMistake(field, shape));
      else {
        const mistake = unknownKeyMistake(lines, field, shape);
        report(mistake);
        if (mistake.meant) result[mistake.meant] ??= alreadyReported;
      }
    }
    return merged ? { ...merged, ...result } : result;
  }

  /** For a `team` that does not start its line, as in a catalogue written as JSON. */
  function keepTeamLines({ value }: Field): void {
    const [start = 0, end = 0] = value?.range ?? [];
    const typed = lines.text.slice(start, end).split(/\r\n?|\n/);
    for (const [index, text] of typed.entries()) {
      teamLines.push({ text, line: lines.numberAt(start) + index });
    }
  }

  function readField(map: YAMLMap.Parsed, field: Field, name: string, shape: Shape): unknown {
    const value = read(field.value, shape, { name, afterKey: map.flow ? undefined : field.key.range[1] });
    const isBlank = value === undefined || (isMap(field.value) && field.value.items.length === 0);
    if (!isBlank || value === alreadyReported) return value;
    if (name === 'start') return report(blankStartMistake(field));
    if (!isLimitField(name)) return value;
    if (name === 'visibility' || name === 'download' || name === 'playback') {
      return report(blankAccessMistake(lines, field, name));
    }
    // Version 1.0.0 accepted these, so a file that has one must still be read whole.
    remark(errorAt, blankLimitMistake(field, name));
    return value;
  }

  function readMerge(node: ParsedNode, shape: ObjectShape): Record<string, unknown> {
    const sources = read(node, { kind: 'list', item: shape }, { name: '<<' });
    const blocks = (Array.isArray(sources) ? sources : []).filter(
      (block) => block !== alreadyReported,
    ) as object[];
    const fields = blocks.reverse().flatMap((block) => Object.entries(block));
    return Object.fromEntries(fields.filter(([name]) => !neverMerged.has(name)));
  }

  function readValue(node: ParsedNode, shape: ValueShape, place: Place): unknown {
    if (!isScalar(node) || losesText(lines, aliases, node, shape)) {
      return report(unquotedMistake(lines, node, shape, place));
    }
    const runOn = runOnMistake(lines, node, place);
    if (runOn) return report(runOn);
    const limit = limitInText(lines, node, place.name);
    if (limit) remark(warningAt, limit);

    const exact = shape.freeText && (node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE');
    const curly = shape.freeText ? curlyTextMistake(lines, node, place) : undefined;
    if (curly) remark(warningAt, curly);
    const source = curly && place.name === 'file' ? withoutCurlyQuotes(node.source) : node.source;
    const typed = exact ? source : source.trim();
    const meansNothing = !shape.freeText && place.name !== 'id' && /^(~|null)$/i.test(typed);
    if (typed.trim() === '' || meansNothing) return undefined;
    const value = shape.read(typed);
    return value instanceof BadValue ? report(badValueMistake(lines, node, value, shape, place)) : value;
  }

  return { data: read(root, rootShape, { name: 'the file' }), problems, remarks, teamLines };
}

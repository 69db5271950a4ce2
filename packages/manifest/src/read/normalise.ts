// Walks a parsed document beside the schema and gives each value its one clean form.
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from 'yaml';
import { errorAt, mostProblemsOfAFile, ProblemsError, tidied, type Problem } from '../problem.ts';
import type { ObjectShape, Shape, ValueShape } from '../schema/shapes.ts';
import { foldKeyword } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { Refusal } from '../values/reading.ts';
import type { Aliases } from './aliases.ts';
import { commaSlip, duplicateSlip, isAfterComma, unknownKeySlip } from './key-slips.ts';
import { keyOf, type Field } from './nodes.ts';
import {
  losesText,
  refusedValueSlip,
  runOnSlip,
  unquotedSlip,
  type Place,
  type Slip,
} from './value-slips.ts';

/** Stands in for a value that has drawn a problem already, so that it is not also reported as missing. */
export const refused = Symbol('refused');

/** These name one file's bytes, so `<<` never copies them to another asset. */
const neverMerged = new Set(['stored', 'previous']);
/** Left blank, these would inherit a wider access than the person may have meant. */
const neverBlank = new Set(['visibility', 'download']);
/** We add to these, so they must be real lists. Elsewhere one value can stand for a list of one. */
const alwaysLists = new Set(['assets', 'previous']);

export class Normaliser {
  readonly problems: Problem[] = [];
  private readonly file: string;
  private readonly lines: Lines;
  private readonly aliases: Aliases;

  constructor(file: string, lines: Lines, aliases: Aliases) {
    this.file = file;
    this.lines = lines;
    this.aliases = aliases;
  }

  read(typed: ParsedNode | null, shape: Shape, place: Place): unknown {
    if (!typed) return undefined;
    const node = isAlias(typed) ? (this.aliases.targets.get(typed) ?? typed) : typed;
    if (shape.kind === 'value') {
      return this.readValue(node, shape, node === typed ? place : { name: place.name });
    }
    const [at] = node.range;
    if (isAlias(node)) {
      const remedy = `Mark the value to be repeated with &${node.source}, above this line.`;
      return this.refuse({ at, cause: `*${node.source} names no anchor.`, remedy });
    }
    if (isScalar(node) && node.type === 'PLAIN' && /^(|~|null)$/i.test(node.source)) return undefined;
    if (shape.kind === 'list') return this.readList(node, shape.item, place);
    if (isMap(node)) return this.readObject(node, shape);
    const example = shape.names.slice(0, 2).map((name) => `${name}: …`);
    const remedy = `Write it like { ${example.join(', ')} }.`;
    return this.refuse({ at, cause: `A block of named fields is expected as ${place.name}.`, remedy });
  }

  private refuse({ at, cause, remedy, mended }: Slip): typeof refused {
    this.problems.push(errorAt(this.file, this.lines.numberAt(at), { cause, remedy, mended }));
    if (this.problems.length > mostProblemsOfAFile) throw new ProblemsError(tidied(this.problems));
    return refused;
  }

  private readList(node: ParsedNode, item: Shape, { name }: Place): unknown {
    if (!isSeq(node) && alwaysLists.has(name)) {
      const [at] = node.range;
      const remedy = 'Start each entry with "- ", and line its other fields up under the first:';
      return this.refuse({
        at,
        cause: `A list is expected as ${name}.`,
        remedy,
        mended: this.lines.mended(at, at, '- '),
      });
    }
    const values = (isSeq(node) ? node.items : [node]).map((one) =>
      this.read(one, item, { name: `an entry of ${name}` }),
    );
    return values.filter((value) => value !== undefined);
  }

  private readObject(map: YAMLMap.Parsed, shape: ObjectShape): Record<string, unknown> {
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
          this.refuse(commaSlip(this.lines, map, index));
        }
      } else if (earlier) this.refuse(duplicateSlip(this.lines, field, earlier));
      else if (known) {
        const value = this.readField(map, field, known.name, known.shape);
        if (value !== undefined) result[known.name] = value;
      } else if (key === '<<' && field.value) merged = this.readMerge(field.value, shape);
      else if (!/^x-/i.test(key)) {
        const slip = unknownKeySlip(this.lines, field, shape);
        this.refuse(slip);
        result[slip.meant] ??= refused;
      }
    }
    return merged ? { ...merged, ...result } : result;
  }

  private readField(map: YAMLMap.Parsed, { key, value: node }: Field, name: string, shape: Shape): unknown {
    const value = this.read(node, shape, { name, afterKey: map.flow ? undefined : key.range[1] });
    if (value !== undefined || !neverBlank.has(name)) return value;
    return this.refuse({
      at: key.range[0],
      cause: `${name} has no value.`,
      remedy: 'Give it one, or delete the line.',
    });
  }

  private readMerge(node: ParsedNode, shape: ObjectShape): Record<string, unknown> {
    const sources = this.read(node, { kind: 'list', item: shape }, { name: '<<' });
    const blocks = (Array.isArray(sources) ? sources : []).filter((block) => block !== refused) as object[];
    const fields = blocks.reverse().flatMap((block) => Object.entries(block));
    return Object.fromEntries(fields.filter(([name]) => !neverMerged.has(name)));
  }

  private readValue(node: ParsedNode, shape: ValueShape, place: Place): unknown {
    const { lines, aliases } = this;
    if (!isScalar(node) || losesText(lines, aliases, node, shape)) {
      return this.refuse(unquotedSlip(lines, node, shape, place));
    }
    const runOn = runOnSlip(lines, node, place);
    if (runOn) return this.refuse(runOn);

    const exact = shape.freeText && (node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE');
    const typed = exact ? node.source : node.source.trim();
    const meansNothing = !shape.freeText && place.name !== 'id' && /^(~|null)$/i.test(typed);
    if (typed.trim() === '' || meansNothing) return undefined;
    const value = shape.read(typed);
    return value instanceof Refusal ? this.refuse(refusedValueSlip(lines, node, value, shape, place)) : value;
  }
}

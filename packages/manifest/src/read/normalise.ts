// Walks a parsed document beside the schema and gives each value its one clean form.
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { errorAt, type Advice, type Problem } from '../problem.ts';
import type { ObjectShape, Shape, ValueShape } from '../schema/shapes.ts';
import { foldKeyword, nearest } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { quoted, quotedIfNeeded, splitNote } from '../text/quoting.ts';
import { Refusal, shown } from '../values/reading.ts';
import type { Aliases } from './aliases.ts';
import { quoteAdvice } from './mend-lines.ts';
import { keyOf, type Field } from './nodes.ts';

/** Stands in for a value that has drawn a problem already, so that it is not also reported as missing. */
export const refused = Symbol('refused');

/** These name one file's bytes, so `<<` never copies them to another asset. */
const neverMerged = new Set(['stored', 'previous']);
/** Left blank, these would inherit a wider access than the person may have meant. */
const neverBlank = new Set(['visibility', 'download']);

interface Place {
  name: string;
  /** Where the key ends, if the value has one in a block of its own lines. */
  afterKey?: number;
}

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
    const node = this.follow(typed);
    if (shape.kind === 'value')
      return this.readValue(node, shape, node === typed ? place : { name: place.name });
    if (isAlias(node)) {
      return this.refuse(node, {
        cause: `*${node.source} names no anchor.`,
        remedy: `Mark the value to be repeated with &${node.source}, above this line.`,
      });
    }
    if (isScalar(node) && node.type === 'PLAIN' && /^(|~|null)$/i.test(node.source)) return undefined;
    if (shape.kind === 'list') {
      const items = isSeq(node) ? node.items : [node];
      const values = items.map((item) => this.read(item, shape.item, { name: `an entry of ${place.name}` }));
      return values.filter((value) => value !== undefined);
    }
    if (isMap(node)) return this.readObject(node, shape);
    const example = shape.names.slice(0, 2).map((name) => `${name}: …`);
    return this.refuse(node, {
      cause: `A block of named fields is expected as ${place.name}.`,
      remedy: `Write it like { ${example.join(', ')} }.`,
    });
  }

  private follow(node: ParsedNode): ParsedNode {
    return isAlias(node) ? (this.aliases.targets.get(node) ?? node) : node;
  }

  private refuse(node: ParsedNode, advice: Advice): typeof refused {
    this.problems.push(errorAt(this.file, this.lines.numberAt(node.range[0]), advice));
    return refused;
  }

  private readObject(map: YAMLMap.Parsed, shape: ObjectShape): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    const seen = new Map<string, Field>();
    let merged: Record<string, unknown> | undefined;
    for (const field of map.items) {
      const key = keyOf(field);
      const known = shape.fields.get(key) ?? shape.fields.get(foldKeyword(key));
      const earlier = seen.get(known?.name ?? key);
      seen.set(known?.name ?? key, field);
      if (earlier) this.refuseDuplicate(field, earlier);
      else if (known) {
        const { name } = known;
        const value = this.read(field.value, known.shape, {
          name,
          afterKey: map.flow ? undefined : field.key.range[1],
        });
        if (value !== undefined) result[name] = value;
        else if (neverBlank.has(name)) {
          this.refuse(field.key, {
            cause: `${name} has no value.`,
            remedy: 'Give it one, or delete the line.',
          });
        }
      } else if (key === '<<' && field.value) merged = this.readMerge(field.value, shape);
      else if (!/^x-/i.test(key)) {
        const meant = this.refuseUnknown(field, map, shape);
        if (meant) result[meant] ??= refused;
      }
    }
    return merged ? { ...merged, ...result } : result;
  }

  private readMerge(node: ParsedNode, shape: ObjectShape): Record<string, unknown> {
    const sources = this.read(node, { kind: 'list', item: shape }, { name: '<<' });
    const blocks = (Array.isArray(sources) ? sources : []).filter((block) => block !== refused) as object[];
    const fields = blocks.reverse().flatMap((block) => Object.entries(block));
    return Object.fromEntries(fields.filter(([name]) => !neverMerged.has(name)));
  }

  private refuseDuplicate(field: Field, earlier: Field): void {
    const [start] = field.key.range;
    const key = keyOf(field);
    const line = this.lines.numberAt(earlier.key.range[0]);
    const newEntry =
      key === 'id' || key === 'name' ? ' If a new list entry starts here, put "- " before it.' : '';
    this.refuse(field.key, {
      cause: `${shown(key)} is given twice, here and on line ${line}.`,
      remedy: `Delete one of the two.${newEntry} To keep this one, leave only:`,
      mended: this.lines.mended(start, start, ''),
    });
  }

  /** Returns the key that was probably meant. */
  private refuseUnknown(field: Field, map: YAMLMap.Parsed, shape: ObjectShape): string | undefined {
    const [start, end] = field.key.range;
    const before = map.items[map.items.indexOf(field) - 1]?.value;
    if (map.flow && !field.value && before && !keyOf(field).includes(':')) {
      const text = this.lines.text.slice(before.range[0], end);
      this.refuse(field.key, {
        ...quoteAdvice(text),
        mended: this.lines.mended(before.range[0], end, quoted(text)),
      });
      return undefined;
    }
    const [meant = ''] = nearest(keyOf(field), shape.names);
    this.refuse(field.key, {
      cause: `${shown(keyOf(field))} is not a field that belongs here.`,
      remedy: `Check its spelling and indentation, or start it with x- if it is your own. The nearest is ${meant}:`,
      mended: this.lines.mended(start, end, meant),
    });
    return meant;
  }

  private readValue(node: ParsedNode, shape: ValueShape, place: Place): unknown {
    if (!isScalar(node) || this.losesText(node, shape)) return this.refuseUnquoted(node, shape, place);
    const exact = shape.freeText && (node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE');
    const typed = exact ? node.source : node.source.trim();
    if (typed.trim() === '' || (!shape.freeText && place.name !== 'id' && /^(~|null)$/i.test(typed)))
      return undefined;
    const value = shape.read(typed);
    return value instanceof Refusal ? this.refuseValue(node, typed, value, shape, place) : value;
  }

  /** Whether YAML took part of what was typed as an anchor, a tag, a block header or a comment. */
  private losesText(node: Scalar.Parsed, shape: ValueShape): boolean {
    if (node.anchor && !this.aliases.used.has(node)) return true;
    if (node.tag && !/^tag:yaml.org,2002:(str|int|float|bool)$/.test(node.tag)) return true;
    if (!shape.freeText) return false;
    if (node.type === 'BLOCK_FOLDED' || node.type === 'BLOCK_LITERAL') return node.source === '';
    if (node.comment === undefined) return false;
    const rest = this.lines.text.slice(node.range[1], this.lines.endAt(node.range[1]));
    return (node.type === 'PLAIN' ? /^\s*#\S/ : /^\s*#\d/).test(rest);
  }

  private refuseUnquoted(node: ParsedNode, shape: ValueShape, { name, afterKey }: Place): typeof refused {
    const { text } = this.lines;
    let [start, end] = node.range;
    if (afterKey !== undefined) {
      start = text.indexOf(':', afterKey) + 1;
      end = start + splitNote(text.slice(start, this.lines.endAt(start))).value.length;
    } else {
      start -= /([&!]\S* +)*$/.exec(text.slice(this.lines.startAt(start), start))?.[0].length ?? 0;
      if (isScalar(node) && node.comment !== undefined) end = this.lines.endAt(start);
    }
    const typed = text.slice(start, end).trim();
    if (typed === '' || typed.includes('\n') || !shape.freeText) {
      return this.refuse(node, {
        cause: `One plain value is expected as ${name}.`,
        remedy: 'Write it on the same line, after the colon, with no brackets.',
      });
    }
    const mended = this.lines.mended(start, end, `${afterKey === undefined ? '' : ' '}${quoted(typed)}`);
    this.problems.push(errorAt(this.file, this.lines.numberAt(start), { ...quoteAdvice(typed), mended }));
    return refused;
  }

  private refuseValue(
    node: ParsedNode,
    typed: string,
    refusal: Refusal,
    shape: ValueShape,
    place: Place,
  ): typeof refused {
    const [start, end] = node.range;
    const uncurled = typed.replace(/^[“”‘’„«»](.*)[“”‘’«»]$/, '$1');
    if (uncurled !== typed && !(shape.read(uncurled) instanceof Refusal)) {
      return this.refuse(node, {
        cause: `The curly quotes round ${uncurled} are read as part of the value.`,
        remedy: 'Remove them:',
        mended: this.lines.mended(start, end, uncurled),
      });
    }
    if (place.name === 'track' && /^[A-Za-z]{1,2}\d*$/.test(typed)) {
      return this.refuse(node, {
        cause: `track takes a number, and ${typed} is a place on a record.`,
        remedy: 'Use position for it:',
        mended: this.lines.mended(start, end, typed).replace(/\btrack(?=\s*:)/i, 'position'),
      });
    }
    const { cause, remedy, suggestion } = refusal;
    if (suggestion === undefined) return this.refuse(node, { cause, remedy });
    const value = shape.freeText ? quotedIfNeeded(suggestion) : suggestion;
    return this.refuse(node, { cause, remedy, mended: this.lines.mended(start, end, value) });
  }
}

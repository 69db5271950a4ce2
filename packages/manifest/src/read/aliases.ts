import { isAlias, isMap, isSeq, type Alias, type ParsedNode } from 'yaml';
import { throwErrorAt } from '../problem.ts';
import type { Lines } from '../text/lines.ts';

/** Room for a long credit list shared by thousands of tracks, and far too little to exhaust memory. */
const maxRepeatedValues = 500_000;

export interface Aliases {
  /** The node that each alias names. An alias that names no anchor is left out. */
  targets: Map<Alias, ParsedNode>;
  used: Set<ParsedNode>;
}

/** Links aliases to anchors, and refuses a document in which they expand without end or too far. */
export function linkAliases(file: string, lines: Lines, root: ParsedNode): Aliases {
  const aliases: Aliases = { targets: new Map(), used: new Set() };
  const anchors = new Map<string, ParsedNode>();
  const sizes = new Map<ParsedNode, number>();
  let repeated = 0;

  function follow(alias: Alias.Parsed): number {
    const target = anchors.get(alias.source);
    if (!target) return 1;
    // An anchor with no size yet is still open: the alias is inside what it names.
    const size = sizes.get(target) ?? Infinity;
    repeated += size;
    if (repeated > maxRepeatedValues) {
      throwErrorAt(file, lines.numberAt(alias.range[0]), {
        cause: `The aliases (*${alias.source}) repeat without end, or more than ${maxRepeatedValues} values.`,
        remedy: 'Put shared values under `defaults` instead.',
      });
    }
    aliases.targets.set(alias, target);
    aliases.used.add(target);
    return size;
  }

  function measure(node: ParsedNode | null): number {
    if (!node) return 0;
    if (isAlias(node)) return follow(node);
    if (node.anchor) anchors.set(node.anchor, node);
    let size = 1;
    if (isMap(node)) for (const { key, value } of node.items) size += measure(key) + measure(value);
    else if (isSeq(node)) for (const item of node.items) size += measure(item);
    else size += Math.floor(node.source.length / 64);
    if (node.anchor) sizes.set(node, size);
    return size;
  }

  if (/[&*]/.test(lines.text)) measure(root);
  return aliases;
}

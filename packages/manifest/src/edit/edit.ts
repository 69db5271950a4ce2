import { isDeepStrictEqual } from 'node:util';
import { isMap, type YAMLMap } from 'yaml';
import { collectingProblems } from '../catalog/load.ts';
import { throwErrorAt, type Problem } from '../problem.ts';
import { readDocument } from '../read/document.ts';
import type { ManifestData } from '../schema/types.ts';
import { encodeText } from '../text/encoding.ts';
import type { Lines } from '../text/lines.ts';
import { defaultStyle, renderBlock, type Fields } from './render.ts';
import { Splicer } from './splicer.ts';

/** A copy without `undefined` values, which is also what reading gives. */
const plainCopy = <T>(data: T): T => JSON.parse(JSON.stringify(data)) as T;
const asFields = (data: ManifestData): Fields => data as unknown as Fields;

function indentOf(root: YAMLMap.Parsed, lines: Lines): number {
  const nested = root.items.flatMap(({ key, value }) =>
    value && !(isMap(value) && value.flow) && lines.numberAt(value.range[0]) > lines.numberAt(key.range[0])
      ? [lines.columnAt(value.range[0]) - lines.columnAt(key.range[0])]
      : [],
  );
  return nested.find((spaces) => spaces > 0) ?? defaultStyle.indent;
}

/**
 * Lets `change` alter a manifest's data, and returns the file with those fields rewritten and every other
 * byte as it was. The result is read again: unless it gives exactly the data wanted, this throws.
 */
export function editManifest(
  path: string,
  bytes: Uint8Array,
  change: (data: ManifestData) => void,
): Uint8Array {
  const { data, decoded, root, lines, lineOf } = readDocument('manifest', path, bytes);
  const changed = plainCopy(data);
  change(changed);
  const wanted = plainCopy(changed);
  if (isDeepStrictEqual(wanted, plainCopy(data))) return bytes;

  const splicer = new Splicer(lines, {
    indent: indentOf(root, lines),
    asciiOnly: decoded.encoding === 'windows-1252',
  });
  splicer.updateFields(root, asFields(plainCopy(data)), asFields(wanted));
  const edited = encodeText({ ...decoded, text: splicer.result() });

  const problems: Problem[] = [];
  const reread = collectingProblems(problems, () => plainCopy(readDocument('manifest', path, edited).data));
  if (isDeepStrictEqual(reread, wanted)) return edited;
  const index =
    wanted.assets?.findIndex((asset, at) => !isDeepStrictEqual(asset, reread?.assets?.[at])) ?? -1;
  throwErrorAt(path, lineOf(['assets', index]), {
    cause: `The change cannot be written as it is, so the file was left alone. ${problems[0]?.cause ?? 'It would alter other values too.'}`,
    remedy: 'Write the entry out in full, without anchors (&name) or aliases (*name), and run again.',
  });
}

/** The file for a new manifest, read back once to be sure of it. */
export function newManifest(path: string, data: ManifestData): Uint8Array {
  const bytes = Buffer.from(`${renderBlock(asFields(plainCopy(data)), defaultStyle).join('\n')}\n`);
  readDocument('manifest', path, bytes);
  return bytes;
}

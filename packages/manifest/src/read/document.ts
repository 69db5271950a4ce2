// From a file's bytes to clean, valid data, or to every problem in it.
import { isMap, isScalar, type Document, type YAMLMap } from 'yaml';
import {
  errorAt,
  isError,
  maxProblemsPerFile,
  ProblemsError,
  sortAndLimit,
  throwErrorAt,
  type Problem,
} from '../problem.ts';
import { shapes } from '../schema/shapes.ts';
import type { CatalogData, ManifestData } from '../schema/types.ts';
import { schemaVersion } from '../schema/validator.ts';
import { decodeText, type DecodedText } from '../text/encoding.ts';
import { Lines } from '../text/lines.ts';
import { checkSchema } from './check-schema.ts';
import { hiddenMistake, repairLines } from './repair-lines.ts';
import { fieldOf, offsetOf, type Path } from './nodes.ts';
import { normalise } from './normalise.ts';
import { parseYaml } from './parse-yaml.ts';
import { cutTeam, readTeam } from './team.ts';

export const largestManifest = 5 * 1024 * 1024;

interface Kinds {
  catalog: CatalogData;
  manifest: ManifestData;
}

export interface ReadDocument<T> {
  data: T;
  decoded: DecodedText;
  root: YAMLMap.Parsed;
  lines: Lines;
  lineOf: (path: Path) => number;
  /** Warnings and objections. Neither stops the file from being read whole. */
  remarks: Problem[];
}

export function tooLarge(file: string): Problem {
  return errorAt(file, 1, {
    cause: 'The file is larger than 5 MiB, the limit for a manifest.',
    remedy: 'Split it into several releases.',
  });
}

function syntaxProblems(file: string, lines: Lines, [first, ...others]: Document.Parsed[]): Problem[] {
  const byLine = new Map<number, Problem>();
  // One mistake sets off a run of errors on the lines below it.
  let lastLine = -Infinity;
  for (const error of first?.errors ?? []) {
    const line = lines.numberAt(error.pos[0]);
    const cause = `This is not valid YAML: ${error.message.slice(0, 200)}.`;
    const remedy =
      'Line it up with its neighbours, close any bracket or quote, and put text that has punctuation in double quotes.';
    if (line > lastLine + 1) byLine.set(line, errorAt(file, line, { cause, remedy }));
    lastLine = Math.max(line, lastLine);
  }
  const second = others.find(({ contents }) => contents && !(isScalar(contents) && contents.source === ''));
  if (second) {
    const line = lines.numberAt(second.range[0]);
    const remedy = 'Give each release a file of its own, or delete the line of dashes.';
    byLine.set(line, errorAt(file, line, { cause: 'A second document starts here.', remedy }));
  }
  return [...byLine.values()];
}

/** What is saved under a manifest's name by a program that was not asked for plain text. */
const otherFormats = [
  {
    start: /^\{\\rtf/,
    cause: 'The file was saved as rich text (RTF), with fonts and styles.',
    remedy: 'In TextEdit choose Format, Make Plain Text; elsewhere Save As, Plain Text. Then it starts with:',
  },
  {
    start: /^\s*<(!doctype html|html|\?xml)\b/i,
    cause: 'The file is a web page, not plain text.',
    remedy:
      'If it came from GitHub, download it with "Download raw file". Otherwise save it as plain text. Then it starts with:',
  },
];

function refuseOtherFormat(file: string, text: string): void {
  const format = otherFormats.find(({ start }) => start.test(text));
  if (format) {
    throwErrorAt(file, 1, { cause: format.cause, remedy: format.remedy, mended: `schema: ${schemaVersion}` });
  }
}

function parse(file: string, typed: string): { root: YAMLMap.Parsed; lines: Lines; problems: Problem[] } {
  const conflict = /^<{7} /m.exec(typed);
  if (conflict) {
    throwErrorAt(file, new Lines(typed).numberAt(conflict.index), {
      cause: 'git left the marks of a merge conflict here.',
      remedy: 'Keep the right lines, and delete the rest with the <<<<<<<, ======= and >>>>>>> lines.',
    });
  }
  const asTyped = parseYaml(file, typed);
  const isSuspect = Boolean(asTyped[0]?.errors.length) || hiddenMistake.test(typed);
  const { text, problems } = isSuspect ? repairLines(file, typed) : { text: typed, problems: [] };
  const documents = problems.length > 0 ? parseYaml(file, text) : asTyped;
  const lines = new Lines(problems.length > 0 ? text : typed);
  const broken = syntaxProblems(file, lines, documents);
  if (broken.length > 0) throw new ProblemsError(sortAndLimit([...problems, ...broken]));
  const root = documents[0]?.contents;
  if (!isMap(root)) {
    const remedy = 'Delete it, or start it with:';
    throwErrorAt(file, 1, { cause: 'The file has no fields.', remedy, mended: 'schema: 1' });
  }
  return { root, lines, problems };
}

function refuseNewerSchema(file: string, root: YAMLMap.Parsed, lines: Lines): void {
  const node = fieldOf(root, 'schema')?.value;
  if (!isScalar(node) || !(Number(node.source) > schemaVersion)) return;
  throwErrorAt(file, lines.numberAt(node.range[0]), {
    cause: `The file is written in schema ${node.source}, and this label-vault knows schema ${schemaVersion}.`,
    remedy: 'Upgrade label-vault: the command, and the version after @ in your workflows.',
  });
}

/** A line that was repaired into text or notes is not offered: typing it would leave its limit there. */
function withoutLostLimits(repairs: Problem[], remarks: Problem[]): Problem[] {
  const warned = new Set(remarks.filter((remark) => !isError(remark)).map(({ line }) => line));
  return repairs.map((repair) =>
    warned.has(repair.line)
      ? { ...repair, remedy: repair.remedy.replace(/:$/, '.'), mended: undefined }
      : repair,
  );
}

/** Throws a ProblemsError with everything that is wrong in the file. */
export function readDocument<K extends keyof Kinds>(
  kind: K,
  file: string,
  bytes: Uint8Array,
): ReadDocument<Kinds[K]> {
  if (bytes.length > largestManifest) throw new ProblemsError([tooLarge(file)]);
  const decoded = decodeText(file, bytes);
  refuseOtherFormat(file, decoded.text);
  const cut = kind === 'catalog' ? cutTeam(decoded.text) : { rest: decoded.text, team: [] };
  const { root, lines, problems } = parse(file, cut.rest);
  refuseNewerSchema(file, root, lines);

  const { data, problems: mistakes, remarks, teamLines } = normalise(file, lines, root, shapes[kind]);
  const team = readTeam(file, [...cut.team, ...teamLines]);
  if (team.addresses.length > 0) (data as CatalogData).team = team.addresses;
  const lineOf = (path: Path): number => lines.numberAt(offsetOf(root, path));

  const errors = [
    ...withoutLostLimits(problems, remarks),
    ...mistakes,
    ...checkSchema(kind, file, data as object, lineOf),
  ];
  remarks.push(...team.remarks.slice(0, maxProblemsPerFile));
  if (errors.length > 0) throw new ProblemsError(sortAndLimit([...errors, ...remarks]));
  // Objections first, so that no number of warnings can hide one or add up to an error.
  const kept = [...remarks.filter(isError), ...remarks.filter((remark) => !isError(remark))];
  return {
    data: data as Kinds[K],
    decoded,
    root,
    lines,
    lineOf,
    remarks: sortAndLimit(kept.slice(0, maxProblemsPerFile)),
  };
}

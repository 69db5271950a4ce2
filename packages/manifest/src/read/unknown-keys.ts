// A key that is not a field where it stands: what was probably meant, and where that belongs.
import { isMap } from 'yaml';
import { definitions, type ObjectShape } from '../schema/shapes.ts';
import { foldKeyword, nearSpelling } from '../text/compare.ts';
import type { Lines } from '../text/lines.ts';
import { excerpt } from '../values/reader.ts';
import {
  isLimitField,
  isLimitValue,
  limitFields,
  limitNamed,
  limitSuggestedBy,
  meansCopy,
} from './limits.ts';
import { keyOf, textOf, type Field, type Mistake } from './nodes.ts';

/** Where the fields of a block are written, for blocks that are not simply under their own name. */
const places: Record<string, string> = {
  catalog: 'at the top level of the catalogue',
  manifest: 'at the top level of a manifest',
  asset: 'on an asset',
  contributor: 'in an entry of `contributors`',
  bump: 'under `bump`, which goes under `defaults` or on an asset',
};

const fieldsByBlock = Object.entries(definitions).map(([block, { properties }]) => ({
  place: places[block] ?? `under \`${block}\``,
  names: Object.keys(properties ?? {}),
}));
// Its own mistakes are told apart, and `stream` or `term` is no misspelling of it.
const everyName = fieldsByBlock.flatMap(({ names }) => names).filter((name) => name !== 'team');

function placesOf(name: string): string {
  return fieldsByBlock.flatMap(({ place, names }) => (names.includes(name) ? place : [])).join(', or ');
}

function mayBeLimit(field: Field): boolean {
  if (limitSuggestedBy(keyOf(field))) return true;
  if (isMap(field.value)) return field.value.items.some(mayBeLimit);
  // With no value, the key is all that was typed: `label_only`, or `who:private`.
  return isLimitValue(field.value ? textOf(field.value) : keyOf(field).replace(/^[^:]*:/, ''));
}

/** An `x-` would silence the error and leave no limit, so it is never offered for what may be one. */
function remedyWithNoMatch(field: Field, key: string, shape: ObjectShape): string {
  const limit = meansCopy(textOf(field.value)) ? 'playback' : limitSuggestedBy(key);
  if (limit) {
    const where = shape.names.includes(limit) ? '' : ` It belongs ${placesOf(limit)}.`;
    return `You may want ${limit}, which ${limitFields[limit]}.${where}`;
  }
  const fields = `The fields here are: ${shape.names.join(', ')}.`;
  if (mayBeLimit(field) || shape.names.every(isLimitField)) {
    return `Check its spelling and indentation. Only visibility, download, playback, available_from and bump hold anything back. ${fields}`;
  }
  return `Check its spelling and indentation, or start it with x- if it is your own. ${fields}`;
}

export function misplacedTeamMistake(field: Field, shape: ObjectShape): Mistake {
  const [at] = field.key.range;
  const cause = `${excerpt(keyOf(field))} is not a field that belongs here, so it puts nobody on the team.`;
  const remedy = shape.names.includes('team')
    ? 'Call it team.'
    : 'The team is that of the whole label: put team in manifests/catalog.yml, at the start of a line. To let someone hear one release, make a private link.';
  return { at, cause, remedy };
}

/** `meant` is the field of `shape` that the key stands for, if there is no doubt of it. */
export function unknownKeyMistake(
  lines: Lines,
  field: Field,
  shape: ObjectShape,
): Mistake & { meant?: string } {
  const [at, end] = field.key.range;
  const [, key = keyOf(field), joined] = /^([\w-]+):(.+)/.exec(keyOf(field)) ?? [];
  const meant =
    (/^preview(start|from|at)/.test(foldKeyword(key)) ? 'start' : undefined) ??
    everyName.find((name) => foldKeyword(name) === foldKeyword(key)) ??
    nearSpelling(key, shape.names) ??
    limitNamed(key) ??
    nearSpelling(key, everyName);
  const cause = `${excerpt(key)} is not a field that belongs here.`;
  if (meant === undefined) return { at, cause, remedy: remedyWithNoMatch(field, key, shape) };
  if (!shape.names.includes(meant)) {
    const belongs = `${meant} belongs ${placesOf(meant)}.`;
    const remedy = isLimitField(meant) ? belongs : `${belongs} ${remedyWithNoMatch(field, key, shape)}`;
    return { at, cause, remedy };
  }
  if (joined === undefined) {
    return { at, meant, cause, remedy: `You may mean ${meant}:`, mended: lines.corrected(at, end, meant) };
  }
  return {
    at,
    meant,
    cause: `There is no space after "${key}:".`,
    remedy: 'Type one after each colon:',
    mended: lines.corrected(at, end, `${meant}: ${joined}`),
  };
}

// Text, choices, yes and no, numbers and file names.
import { foldKeyword, nearest } from '../text/compare.ts';
import { Refusal, shown, type Reader } from './reading.ts';

// Postgres cannot store NUL or half a surrogate pair, and the other controls are never meant.
const unprintable = /(?![\t\n])[\p{Cc}\p{Cs}]/u;

export function readText(typed: string): string | Refusal {
  const character = unprintable.exec(typed)?.[0];
  if (character === undefined) return typed;
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return new Refusal(`${shown(typed)} holds the invisible character U+${code}.`, 'Type the text again.');
}

export function readFileName(typed: string): string | Refusal {
  if (/[\t\n]/.test(typed)) {
    return new Refusal(
      `${shown(typed)} has a line break or a tab in it.`,
      'Write / between folders, not a backslash.',
    );
  }
  const parts = typed.split(/[\\/]/);
  if (parts[0] === '' || /^[a-z]:$/i.test(parts[0] ?? '') || parts.includes('..')) {
    return new Refusal(
      `The path ${shown(typed)} leads outside the folder that is uploaded.`,
      "Give just the file's name.",
      parts.at(-1),
    );
  }
  return readText(parts.filter((part) => part !== '.').join('/'));
}

export function readFormat(typed: string): string | Refusal {
  const format = typed.toLowerCase().replace(/^\./, '');
  if (/^[a-z0-9]{1,20}$/.test(format)) return format;
  return new Refusal(`${shown(typed)} is not a format.`, 'Write a file extension, such as wav, flac or jpg.');
}

export function readBoolean(typed: string): boolean | Refusal {
  if (/^(true|yes|on|y|1)$/i.test(typed)) return true;
  if (/^(false|no|off|n|0)$/i.test(typed)) return false;
  return new Refusal(`${shown(typed)} is neither yes nor no.`, 'Write yes or no.');
}

export function readInteger(typed: string, largest = Infinity): number | Refusal {
  if (Number(typed) > largest) {
    return new Refusal(`${shown(typed)} is more than ${largest}.`, 'Correct the number.');
  }
  if (/^\+?\d+(\.0{1,2})?$/.test(typed)) return Number(typed);
  const grouped = /^\d{1,3}([,. '_\u00a0\u202f]\d{3})+$/.test(typed);
  return new Refusal(
    `${shown(typed)} is not a plain whole number.`,
    'Write digits only.',
    grouped ? typed.replace(/\D/g, '') : undefined,
  );
}

export function readNumber(typed: string): number | Refusal {
  if (/^\d+(\.\d+)?$/.test(typed)) return Number(typed);
  return new Refusal(`${shown(typed)} is not a number.`, 'Write digits, with a point before any decimals.');
}

export function choiceReader(choices: readonly string[]): Reader {
  const byFolded = new Map(choices.map((choice) => [foldKeyword(choice), choice]));
  return (typed) =>
    byFolded.get(foldKeyword(typed)) ??
    new Refusal(
      `${shown(typed)} is not one of the choices.`,
      `Write one of: ${choices.join(', ')}.`,
      nearest(typed, choices)[0],
    );
}

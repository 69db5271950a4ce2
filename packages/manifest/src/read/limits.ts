// Tells a limit on access from other keys and text, even when it is misspelled or misnamed.
import { foldKeyword, nearSpelling } from '../text/compare.ts';

/** The fields that hold something back, and what each of them does. */
export const limitFields = {
  visibility: 'says who may see it',
  download: 'says who may play or save it',
  playback: 'keeps the master from those who may only stream',
  available_from: 'keeps it from fans until a moment',
  bump: 'limits passing it on',
  enabled: 'says whether bumps can be made',
  max_per_holder: 'limits the bumps of one holder',
  max_total: 'limits the number of holders',
  expires_at: 'ends new bumps at a moment',
};

export type LimitField = keyof typeof limitFields;

const names = Object.keys(limitFields) as LimitField[];

export function isLimitField(name: string): name is LimitField {
  return Object.hasOwn(limitFields, name);
}

/** Parts of the other words that people try for each field. The first that fits counts. */
const otherWords: [LimitField, RegExp][] = [
  ['expires_at', /expir/],
  ['bump', /bump|^max|limit|shar(e|ing)/],
  [
    'available_from',
    /embargo|avail|until|street|schedul|(publish|live|lock|start|open|release)s?(at|on|from|date|time)$/,
  ],
  ['playback', /playback|listening/],
  ['download', /download|stream|^sav(e|ing)/],
  [
    'visibility',
    /visib|access|priva|publi[cs]|hid(e|den)|secret|restrict|audience|only$|listed|lock|draft|status|permi|confiden|internal/,
  ],
];

const accessWords =
  'public bumped_only label_only allowed stream_only requires_bump disabled private hidden secret unlisted'.split(
    ' ',
  );

export function isAccessWord(word: string): boolean {
  return nearSpelling(word, accessWords) !== undefined;
}

/** Whether a limit could have this value: a kind of access, yes or no, or a date. */
export function isLimitValue(value: string): boolean {
  return (
    /^(yes|no|true|false|on|off|none|tb[acd])$/i.test(value) ||
    /\b\d{4}[./-]\d\d?[./-]\d|\b\d\d?[ ./-]\w+[ ./-]\d{4}\b|\d, \d{4}\b/.test(value) ||
    isAccessWord(value)
  );
}

/** Whether it is, or nearly spells, the one value of `playback` that holds something back. */
export const meansCopy = (value: string): boolean => nearSpelling(value, ['copy']) !== undefined;

/** The field that `key` spells or nearly spells. Only an embargo has other names that leave no doubt. */
export function limitNamed(key: string): LimitField | undefined {
  const folded = foldKeyword(key);
  const isEmbargo = nearSpelling(folded.replace(/(ed)?(until|till|date)?$/, ''), ['embargo']);
  if (isEmbargo || /^(hold|held|hide|hidden|locked|private)(until|till)$/.test(folded)) {
    return 'available_from';
  }
  // Jump and Pump are words of their own.
  return /^[^b]ump$/i.test(key) ? undefined : nearSpelling(key, names);
}

/** The field that `key` may stand for. This is a guess, so no line is ever corrected to it. */
export function limitSuggestedBy(key: string): LimitField | undefined {
  return limitNamed(key) ?? otherWords.find(([, words]) => words.test(foldKeyword(key)))?.[0];
}

/** Whether a key and value in a person's own text are a limit. `Download: at our shop` is not. */
export function isLimit(key: string, value: string): boolean {
  const field = /^(private|hidden|secret|donotpublish)$/.test(foldKeyword(key))
    ? 'visibility'
    : limitNamed(key);
  if (field === undefined || field === 'enabled') return false;
  if (field === 'playback') return meansCopy(value);
  if (field === 'download') return isLimitValue(value);
  const isTypedAsField = key.replaceAll('-', '_') === field || key === 'embargo';
  return isTypedAsField || isLimitValue(value) || (field.startsWith('max') && /^\d+$/.test(value));
}

const word = String.raw`available from|[a-z][\w-]{2,24}`;
/** `key: value` anywhere, or two words that have a line to themselves. */
const fieldLike = new RegExp(
  String.raw`(?<![\w/-])(${word}) ?[:=](?= {0,9}["']?([^\r\n,}#"']{0,60}))|(?<=^ {0,40})(${word}) (?= *(\S+) *$)`,
  'gim',
);

/** The first limit that is written inside `text`, and its offset there. */
export function findLimit(text: string): { key: string; at: number } | undefined {
  for (const { 1: key, 2: value = '', 3: bareKey = '', 4: bareValue = '', index } of text.matchAll(
    fieldLike,
  )) {
    const isBareLimit = (isLimitValue(bareValue) || meansCopy(bareValue)) && isLimit(bareKey, bareValue);
    const isFound = key ? isLimit(key, value.trim()) : isBareLimit;
    if (isFound) return { key: key ?? bareKey, at: index };
  }
  return undefined;
}

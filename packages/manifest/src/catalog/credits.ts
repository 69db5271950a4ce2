// The generated part of CONTRIBUTORS.md.
import { throwErrorAt } from '../problem.ts';
import { byCodePoint, foldAccents } from '../text/compare.ts';
import { asciiOf, decodeText, encodeText } from '../text/encoding.ts';
import { markdownText } from '../text/markdown.ts';
import type { Manifest } from './model.ts';

export const creditsPath = 'CONTRIBUTORS.md';
const startMark = '<!-- label-vault credits: start -->';
const endMark = '<!-- label-vault credits: end -->';

export interface Credit {
  name: string;
  roles: string[];
  releases: string[];
}

/** Everyone credited in a listed manifest, by name. */
export function creditsOf(manifests: Manifest[]): Credit[] {
  const people = new Map<string, { roles: Set<string>; releases: Set<string> }>();
  for (const { title, assets } of manifests.filter(({ listed }) => listed)) {
    for (const { name, role } of assets.flatMap(({ contributors }) => contributors)) {
      const person = people.get(name.normalize()) ?? { roles: new Set(), releases: new Set() };
      people.set(name.normalize(), person);
      person.roles.add(role);
      person.releases.add(title);
    }
  }
  return [...people]
    .map(([name, { roles, releases }]) => ({
      name,
      roles: [...roles].sort(),
      releases: [...releases].sort(),
    }))
    .sort((a, b) => byCodePoint(foldAccents(a.name), foldAccents(b.name)));
}

function creditLines(credits: Credit[]): string[] {
  if (credits.length === 0) return ['Nobody is credited yet.'];
  const rows = credits.map(({ name, roles, releases }) => [name, roles.join(', '), releases.join('; ')]);
  return [
    '| Name | Roles | Releases |',
    '| --- | --- | --- |',
    ...rows.map((cells) => `| ${cells.map(markdownText).join(' | ')} |`),
  ];
}

export function hasCreditsPart(page: Uint8Array): boolean {
  const text = asciiOf(page);
  return text.includes(startMark) && text.includes(endMark, text.indexOf(startMark));
}

/** The page with its marked part rewritten, or added at the end. The rest stays as it is. */
export function withCredits(page: Uint8Array | undefined, credits: Credit[]): Uint8Array {
  const decoded = decodeText(creditsPath, page ?? Buffer.from('# Contributors\n'));
  const { text } = decoded;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  let part = [startMark, '', ...creditLines(credits), '', endMark].join(lineEnd);
  if (decoded.encoding === 'windows-1252') {
    part = part.replace(/[^\0-~]/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`);
  }

  const start = text.indexOf(startMark);
  const end = text.indexOf(endMark, start);
  if (start < 0 && end < 0) return encodeText({ ...decoded, text: text + lineEnd + part + lineEnd });
  if (start >= 0 && end >= 0) {
    return encodeText({ ...decoded, text: text.slice(0, start) + part + text.slice(end + endMark.length) });
  }
  const line = text.slice(0, Math.max(start, end)).split('\n').length;
  throwErrorAt(creditsPath, line, {
    cause: 'One of the two marks round the credits is missing.',
    remedy: 'Put it back:',
    mended: start < 0 ? startMark : endMark,
  });
}

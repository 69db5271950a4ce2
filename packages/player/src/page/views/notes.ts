// A release's sleeve notes: its description, its credits, and when each file was last checked.
import type { CatalogAsset, CatalogFile, CatalogRelease } from '../../client.ts';
import { ofKind, titleOf } from '../assets.ts';
import { element, fold, words, type Child } from '../dom.ts';

const folded = (title: string, entries: HTMLElement[]): Child =>
  entries.length > 0 && fold(title, element('dl', '', ...entries));

const entry = (term: string, ...lines: HTMLElement[]): HTMLElement =>
  element('div', '', element('dt', '', words(term)), ...lines);

function creditLines({ contributors = [], rights_holder }: CatalogAsset): string[] {
  const lines = contributors.map(
    ({ name, role, instrument }) =>
      `${name}, ${role.replaceAll('_', ' ')}${instrument ? ` (${instrument})` : ''}`,
  );
  return rights_holder ? [...lines, `Rights: ${rights_holder}`] : lines;
}

/** Lines that every track shares are given once, under the release's title. */
function credits(release: CatalogRelease): HTMLElement[] {
  const [first = [], ...others] = ofKind(release, 'track')
    .filter(({ teaser }) => !teaser)
    .map(creditLines);
  const shared = first.filter((line) => others.every((lines) => lines.includes(line)));
  const own = release.assets.map((asset) => ({
    term: titleOf(asset),
    lines: creditLines(asset).filter((line) => !shared.includes(line)),
  }));
  return [{ term: release.title, lines: shared }, ...own]
    .filter(({ lines }) => lines.length > 0)
    .map(({ term, lines }) => entry(term, ...lines.map((line) => element('dd', '', words(line)))));
}

function lastCheck({ corrupt, hash_verified_at: time }: Partial<CatalogFile>): HTMLElement {
  if (corrupt) return element('dd', 'check bad', 'Failed its last check');
  if (!time) return element('dd', 'check', 'Not verified yet');
  const date = new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
  return element('dd', 'check good', `Verified ${date}`);
}

export function notes(release: CatalogRelease): Child[] {
  const { description = '', p_line, c_line, assets } = release;
  const paragraphs = description
    .split(/\n\s*\n/)
    .filter((text) => text.trim() !== '')
    .map((text) => Object.assign(element('p', 'description', text.trim()), { dir: 'auto' }));
  const checks = assets.map((asset) =>
    entry(titleOf(asset), lastCheck((asset.teaser ? asset.preview : asset) ?? {})),
  );
  const rights = [p_line, c_line].map((line) => line !== undefined && element('p', '', words(line)));
  return [
    paragraphs.length > 0 && element('section', '', element('h2', '', 'About'), ...paragraphs),
    element('div', 'folds', folded('Credits', credits(release)), folded('File checks', checks)),
    element('div', 'facts rights', ...rights),
  ];
}

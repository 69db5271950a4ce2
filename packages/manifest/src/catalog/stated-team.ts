// Who is still on the team, even where the catalogue has a mistake.
import { isError } from '../problem.ts';
import { withoutComment } from '../read/team.ts';
import { decodeText } from '../text/encoding.ts';
import { isCatalogPath, manifestsFolder, readCatalogFile } from './catalog-file.ts';
import { collectingProblems } from './load.ts';
import type { ManifestSource } from './sources.ts';

/** In a catalogue with a mistake, an address stays if it is anywhere outside a comment. With no text to go by, all do. */
export function stillOnTeam(source: ManifestSource, addresses: string[]): string[] {
  const catalog = collectingProblems([], () => readCatalogFile(source));
  if (catalog && !catalog.remarks.some(isError)) {
    return addresses.filter((address) => catalog.data.team?.includes(address));
  }
  const texts = source
    .list(manifestsFolder)
    .filter(isCatalogPath)
    .flatMap((path) => collectingProblems([], () => decodeText(path, source.read(path)).text) ?? []);
  if (texts.length === 0) return addresses;
  const words = texts
    .flatMap((text) => text.toLowerCase().split(/[\r\n]/))
    .flatMap((line) => withoutComment(line).split(/[\s,;:<>()[\]{}"“”‘’]/))
    .map((word) => word.replace(/^['-]|['.]$/g, ''));
  return addresses.filter((address) => words.includes(address));
}

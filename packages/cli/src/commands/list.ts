import {
  folderSource,
  isError,
  loadCatalog,
  searchCatalog,
  startInWords,
  type ListedAsset,
} from '@label-vault/manifest';
import { counted } from '@label-vault/vault';
import { defineCommand, perform, problemLines } from '../command.ts';
import { vaultRoot } from '../repository.ts';

function describe({
  manifest,
  id,
  title,
  artist,
  visibility,
  pending,
  preview,
  preview_start,
  listed,
}: ListedAsset): string {
  const marks = [
    visibility,
    pending && 'pending',
    preview_start !== undefined && `preview from ${startInWords(preview_start)}`,
    preview && !preview.stored && 'preview pending',
    !listed && 'not listed',
  ].filter(Boolean);
  return `${manifest}/${id}  ${title.replaceAll('\n', ' ')}${artist ? ` - ${artist}` : ''}  [${marks.join(', ')}]`;
}

export const listCommand = defineCommand(
  'list',
  'Search the catalogue, ignoring case and accents, offline',
  'bjork live',
  '--pending',
)
  .argument('[words...]', 'each must be in a title, artist, credit, id, file name or code')
  .option('--pending', 'only assets with a file still to upload', false)
  .action((words: string[], options: { json?: boolean; pending: boolean }) =>
    perform(options, (terminal) => {
      const { manifests, problems, objections } = loadCatalog(folderSource(vaultRoot()));
      const errors = problems.filter(isError);
      for (const line of problemLines([...errors, ...objections])) terminal.say(line);
      const waits = ({ pending, preview }: ListedAsset): boolean =>
        pending || (preview !== undefined && !preview.stored);
      const assets = searchCatalog(manifests, words).filter((asset) => !options.pending || waits(asset));
      const total = `${counted(assets.length, 'asset')}, ${assets.filter(waits).length} pending.`;
      return { ok: errors.length === 0, json: assets, lines: [...assets.map(describe), total] };
    }),
  );

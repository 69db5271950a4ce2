// Asks for a preview of each published track that has none. Prepare cuts them.
import { kindsIn, longestPreview, previewPadding, startInWords, type AssetData } from '@label-vault/manifest';
import { entriesOf, isOpen, type Release } from './release.ts';
import { noteOn, type AccessResult } from './result.ts';

/** A third of the way in is past most introductions. */
const startFor = (duration: number): number => Math.floor(Math.min(duration / 3, duration - longestPreview));

function whyNone({ stored }: AssetData): string {
  if (!stored) return 'has no file yet. Publish with previews again after its upload';
  return stored.duration === undefined
    ? 'has no recorded duration. Write its preview.start in the manifest'
    : 'is so short that a preview would be all of it';
}

/** `asset` is the one entry that is published, if it is not the whole release. */
export function addPreviews(
  release: Release,
  asset: string | undefined,
): Required<Pick<AccessResult, 'previews' | 'without_preview'>> {
  const kindOf = kindsIn(entriesOf(release));
  const notes: ReturnType<typeof addPreviews> = { previews: [], without_preview: [] };
  for (const entry of entriesOf(release)) {
    const isPublished = entry.id === (asset ?? entry.id) && isOpen(release, entry);
    if (!isPublished || kindOf(entry) !== 'track' || entry.preview) continue;
    const duration = entry.stored?.duration ?? 0;
    if (duration > longestPreview + previewPadding) {
      const start = startFor(duration);
      entry.preview = { start };
      notes.previews.push(noteOn(entry, `gets a preview from ${startInWords(start)}`));
    } else notes.without_preview.push(noteOn(entry, whyNone(entry)));
  }
  return notes;
}

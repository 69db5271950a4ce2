// Whether the preview that `preview.start` asks for can be cut.
import { errorAt, warningAt, type Advice, type Problem } from '../problem.ts';
import type { ReadDocument } from '../read/document.ts';
import type { AssetData, ManifestData, Preview } from '../schema/types.ts';
import { startInWords } from '../values/start.ts';
import { formatOf, isAudio } from './kinds.ts';
import { longestPreview, previewPadding, shortestPreview } from './previews.ts';

/** Whether a clip is uploaded for it, was, or will be. That takes the place of a cut. */
export const hasClip = ({ file, stored, previous = [] }: Preview): boolean =>
  (file ?? stored ?? previous[0]) !== undefined;

function whyUncuttable(entry: AssetData, start: number): Advice | undefined {
  const { id, kind, stored: { duration } = {} } = entry;
  if ((kind ?? formatOf(entry)) !== undefined && !isAudio(entry)) {
    return {
      cause: `${id} is not audio, so no preview can be cut from it.`,
      remedy: `Delete its \`preview\`. For a clip of your own, upload a file named ${id}-preview.`,
    };
  }
  if (duration === undefined || duration - start >= shortestPreview - previewPadding) return undefined;
  const left = start >= duration ? 'is past the end' : `leaves less than ${shortestPreview} seconds`;
  return {
    cause: `The preview of ${id} starts at ${startInWords(start)}, which ${left} of a track of ${startInWords(duration)}.`,
    remedy:
      duration > longestPreview
        ? `Choose a start up to ${startInWords(duration - longestPreview)}.`
        : 'Delete its `preview`: the track is too short for one.',
  };
}

export function previewStartProblems(path: string, { data, lineOf }: ReadDocument<ManifestData>): Problem[] {
  return (data.assets ?? []).flatMap((entry, index) => {
    const { id, preview, stored } = entry;
    if (preview?.start === undefined) return [];
    const line = lineOf(['assets', index, 'preview', 'start']);
    if (hasClip(preview)) {
      return warningAt(path, line, {
        cause: `The start of the preview of ${id} has no effect, because a clip of your own takes its place.`,
        remedy: 'Delete `start`. To have a preview cut instead, retire the clip, and leave only `start`.',
      });
    }
    const advice = whyUncuttable(entry, preview.start);
    if (advice) return errorAt(path, line, advice);
    if (preview.start > 0 || (stored?.duration ?? Infinity) > longestPreview + previewPadding) return [];
    return warningAt(path, line, {
      cause: `The preview of ${id} is the whole track, and anyone may play a preview.`,
      remedy: 'Delete its `preview`, unless you mean that.',
    });
  });
}

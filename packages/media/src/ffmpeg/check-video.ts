// Whether browsers can play a video as it is. A full decode can take longer than the video plays, so every packet is
// read, at the speed of the disk, and only the first seconds are decoded.
import { access, constants } from 'node:fs/promises';
import { isBrokenContainer, isDroppedPacket } from './damage-in-log.ts';
import type { Ffmpeg } from './find.ts';
import { damageFindings, findingsOf, UndecodableError, type Finding } from './findings.ts';
import { mediaInput, readContainer, type Stream } from './input.ts';
import { run } from './run.ts';

export interface VideoRequest {
  path: string;
  signal?: AbortSignal | undefined;
}

/** By demuxer. An MP4 may have its index at the end, since the platform answers Range requests. */
const playable: Record<string, { name: string; video: string[]; audio: string[] }> = {
  mov: {
    name: 'an MP4 or QuickTime file',
    video: ['h264', 'vp9', 'av1'],
    audio: ['aac', 'mp3', 'opus', 'flac'],
  },
  matroska: { name: 'a Matroska or WebM file', video: ['vp8', 'vp9', 'av1'], audio: ['opus', 'vorbis'] },
};

const secondsDecoded = 2;
const exportAsMp4 = 'Export it as an MP4 with H.264 video (8 bits, 4:2:0) and AAC sound.';

const undecodable = (cause: string): UndecodableError =>
  new UndecodableError(`The video cannot be decoded: ${cause}. ${exportAsMp4}`);

const codecOf = ({ codec_name = 'unknown' }: Stream): string => codec_name;

function obstacles(format: string, video: Stream, audio: Stream | undefined): string[] {
  const allowed = playable[format];
  if (!allowed) return [`its format is ${format.toUpperCase()}`];
  const found: string[] = [];
  const pixels = codecOf(video) === 'h264' ? /^yuvj?420p$/ : /^yuvj?420p(10le)?$/;
  if (!allowed.video.includes(codecOf(video))) {
    found.push(`its picture is ${codecOf(video).toUpperCase()} in ${allowed.name}`);
  } else if (video.pix_fmt && !pixels.test(video.pix_fmt)) {
    found.push(`its colours are stored as ${video.pix_fmt}`);
  }
  if (audio && !allowed.audio.includes(codecOf(audio))) {
    found.push(`its sound is ${codecOf(audio).toUpperCase()} in ${allowed.name}`);
  }
  return found;
}

export async function checkVideo(
  ffmpeg: Ffmpeg,
  { path, signal }: VideoRequest,
): Promise<{ findings: Finding[] }> {
  // To ffprobe, a file that is missing is like one that is no video.
  await access(path, constants.R_OK);
  const container = await readContainer(ffmpeg, mediaInput(path), signal);
  if (!container) throw undecodable('it is cut short, or in no format that ffmpeg reads');
  const video = container.streams.find(({ codec_type }) => codec_type === 'video');
  const audio = container.streams.find(({ codec_type }) => codec_type === 'audio');
  if (!video) throw undecodable('it holds no moving picture');

  const maps = (audio ? [video, audio] : [video]).flatMap(({ index }) => ['-map', `0:${index}`]);
  const input = ['-nostdin', '-v', 'error', ...mediaInput(path), ...maps];
  const opening = await run(ffmpeg.ffmpeg, [...input, '-t', String(secondsDecoded), '-f', 'null', '-'], {
    signal,
  });
  const packets = await run(ffmpeg.ffmpeg, [...input, '-c', 'copy', '-f', 'null', '-'], { signal });

  const found = obstacles(container.format, video, audio);
  // An ffmpeg may lack the decoder of a rare codec, which says nothing about the file.
  if (!opening.succeeded && found.length === 0) throw undecodable('ffmpeg gets no picture from it');
  const findings = [
    ...damageFindings([
      packets.log.some(isBrokenContainer) && 'it is cut short, or part of it cannot be read',
      opening.log.some(isDroppedPacket) && 'it has bad frames',
    ]),
    ...findingsOf('browser', [
      found.length > 0 && `Not every browser can play it: ${found.join('; ')}. ${exportAsMp4}`,
    ]),
  ];
  return { findings };
}

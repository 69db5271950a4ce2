// How ffmpeg may open a label's file, and what ffprobe finds in it.
import { resolve } from 'node:path';
import type { Ffmpeg } from './find.ts';
import { run } from './run.ts';

/** Formats that hold their own content. A playlist or a script, whatever its name, would read other files. */
const demuxers =
  'aac,ac3,aiff,ape,asf,au,avi,caf,dsf,eac3,flac,flv,iff,matroska,mov,mp3,mpc,mpc8,mpeg,mpegts,mxf,ogg,tak,tta,w64,wav,wv';

/** Without the protocol, a name with a colon or a leading dash would be taken for an address or an option. */
export const fileAddress = (path: string): string => `file:${resolve(path)}`;

export function mediaInput(path: string): string[] {
  return ['-protocol_whitelist', 'file', '-format_whitelist', demuxers, '-i', fileAddress(path)];
}

/** As ffprobe gives it, with some numbers as text. */
export interface Stream {
  index: number;
  codec_type?: string;
  codec_name?: string;
  duration?: string;
  sample_rate?: string;
  channels?: number;
  channel_layout?: string;
  bits_per_sample?: number;
  bits_per_raw_sample?: string;
  width?: number;
  height?: number;
  pix_fmt?: string;
  /** A hex dump of the codec's own header. */
  extradata?: string;
  disposition?: { attached_pic?: number };
}

export interface Container {
  /** The demuxer's first name, such as `mov` for any MP4. */
  format: string;
  /** Without cover pictures. */
  streams: Stream[];
  /** In seconds, of the longest stream. */
  duration: number | undefined;
  /** The file states no length, so every duration is a guess from its size. */
  isEstimated: boolean;
}

const entries =
  'format=format_name,duration:stream_disposition=attached_pic:stream=index,codec_type,codec_name,duration,' +
  'sample_rate,channels,channel_layout,bits_per_sample,bits_per_raw_sample,width,height,pix_fmt,extradata';

/** Returns undefined for a file that ffprobe cannot open. */
export async function readContainer(
  { ffprobe }: Ffmpeg,
  input: string[],
  signal: AbortSignal | undefined,
): Promise<Container | undefined> {
  const args = ['-v', 'warning', '-of', 'json', '-show_data', '-show_entries', entries, ...input];
  const { succeeded, output, log } = await run(ffprobe, args, { signal });
  if (!succeeded) return undefined;
  const { format, streams = [] } = JSON.parse(output.toString()) as {
    format: { format_name: string; duration?: string };
    streams?: Stream[];
  };
  return {
    format: format.format_name.replace(/,.*/, ''),
    streams: streams.filter(({ disposition }) => !disposition?.attached_pic),
    duration: Number(format.duration) || undefined,
    isEstimated: log.some((line) => line.includes('Estimating duration from bitrate')),
  };
}

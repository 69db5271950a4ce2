// Which format a file has by its first bytes, and which its name promises.
import type { Contents, Cursor, Reading } from '../formats/cursor.ts';
import { readJpeg, readPdf, readPng, readZip } from '../formats/end-markers.ts';
import { readFlac } from '../formats/flac.ts';
import { id3Length } from '../formats/id3.ts';
import { readMp4 } from '../formats/mp4.ts';
import { readMpeg } from '../formats/mpeg.ts';
import { readOgg } from '../formats/ogg.ts';
import { readPcm } from '../formats/pcm.ts';
import { readCaf, readWave64 } from '../formats/stated-sizes.ts';

export interface Format {
  /** With its article. */
  name: string;
  /** The extensions that promise it. */
  extensions: string[];
  start: RegExp;
  /** Returns undefined if the file is not of this format after all. */
  read?: (cursor: Cursor) => Reading<Contents | undefined>;
}

function format(name: string, extensions: string, start: RegExp, read?: Format['read']): Format {
  return { name, extensions: extensions.split(' ').filter(Boolean), start, read };
}

export const flac = format('a FLAC file', 'flac', /^fLaC/, readFlac);
export const matroska = format('a Matroska or WebM file', 'mkv mka webm', /^.\x45\xdf\xa3/s);
export const mp3 = format('an MP3 file', 'mp3', /^(\xff|\0)/, readMpeg);

/* eslint-disable no-control-regex -- Signatures are not text. */
const formats: Format[] = [
  format('a WAV file', 'wav wave bwf rf64 bw64', /^(RIF[FX]|RF64|BW64)....WAVE/s, readPcm),
  format('an AIFF file', 'aif aiff aifc', /^FORM....AIF[FC]/s, readPcm),
  flac,
  format('an Ogg file', 'ogg oga ogv opus', /^OggS/, readOgg),
  format('a HEIF image', '', /^....ftyp(hei[cx]|mif1|avif)/s),
  format('an MP4 or QuickTime file', 'mp4 m4a m4b m4v mov', /^....(ftyp|moov|wide|mdat|free|skip)/s, readMp4),
  matroska,
  format('a Wave64 file', 'w64', /^riff\x2e\x91/, readWave64),
  format('a CAF file', 'caf', /^caff/, readCaf),
  format('a JPEG image', 'jpg jpeg', /^\xff\xd8\xff/, readJpeg),
  format('a PNG image', 'png', /^\x89PNG\r\n/, readPng),
  format('a GIF image', 'gif', /^GIF8[79]a/),
  format('a WebP image', 'webp', /^RIFF....WEBP/s),
  format('a TIFF image', 'tif tiff', /^(II[*+]\0|MM\0[*+])/),
  format('a zip archive', 'zip', /^PK(\x03\x04|\x05\x06|\x07\x08|00)/, readZip),
  format('a web page', '', /^(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body|script|meta|!--|\?xml)/i),
  // Readers of PDF allow other bytes before its signature.
  format('a PDF file', 'pdf', /^(?!\xff).*%PDF-\d/s, readPdf),
  format('a raw AAC file', '', /^\xff[\xf0\xf1\xf8\xf9]/, readMpeg),
  mp3,
];
/* eslint-enable no-control-regex */

/** Returns undefined for an extension that promises nothing that can be checked. */
export function promisedBy(fileName: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
  return formats.find(({ extensions }) => extensions.includes(extension));
}

/** Leaves the cursor after any ID3 tags, at the format's first byte. */
export function* identify(cursor: Cursor): Reading<Format | undefined> {
  for (;;) {
    const start = yield* cursor.peek(1024);
    const tagLength = id3Length(start, 0);
    if (tagLength === 0) return formats.find((one) => one.start.test(start.toString('latin1')));
    yield* cursor.skipTo(cursor.position + tagLength);
  }
}

// ffmpeg logs damage, goes on, and exits with 0. Its other errors, such as about a tag or a cover, say nothing of the sound.

/** The first wording is that of 6.0 and earlier. */
export const isDroppedPacket = (line: string): boolean =>
  /Error while decoding stream|Error submitting packet to decoder|Decoding error/.test(line);

/** What the Ogg, MP4 and Matroska demuxers say when they pass over a part, or run out. */
export const isBrokenContainer = (line: string): boolean =>
  /^\[(ogg|mov|matroska).*(CRC mismatch|partial file|ended prematurely|EBML number|exceeds containing)/.test(
    line,
  );

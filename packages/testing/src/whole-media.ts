// Files that are whole in every part that can be checked without a decoder, for tests to cut and damage.
import { makeCover } from '@label-vault/sandbox';
import { big, box, crc8, filler, hex, id3, join, little, mp3, times, xing } from './framed-media.ts';

const rate = 8000;
const padded = (content) => join(content, Buffer.alloc(content.length % 2));
export const riffChunk = (id, content) => join(id, little(content.length), padded(content));
const aiffChunk = (id, content) => join(id, big(content.length), padded(content));

/** Mono samples of a tone, in 16 bits with the low byte first. `level` gives the loudness at a time. */
export function tone(seconds, level = () => 0.5) {
  const samples = Buffer.alloc(seconds * rate * 2);
  times(seconds * rate, (index) =>
    samples.writeInt16LE(Math.round(32767 * level(index / rate) * Math.sin(index / 3)), index * 2),
  );
  return samples;
}

export function wav(samples, { tag = 1, bits = 16, extensible = false, before = [], after = [] } = {}) {
  const format = join(
    [little(extensible ? 0xfffe : tag, 2), little(1, 2), little(rate), little((rate * bits) / 8)],
    [little(bits / 8, 2), little(bits, 2)],
    extensible ? [little(22, 2), little(bits, 2), little(4), little(tag, 2), filler(14)] : [],
  );
  return riffChunk(
    'RIFF',
    join('WAVE', riffChunk('fmt ', format), before, riffChunk('data', samples), after),
  );
}

export function rf64(samples, signature = 'RF64') {
  const format = wav(samples).subarray(12, 36);
  const sizes = join(little(72 + samples.length, 8), little(samples.length, 8), Buffer.alloc(12));
  const unknown = little(0xffffffff);
  return join(signature, unknown, 'WAVE', riffChunk('ds64', sizes), format, 'data', unknown, samples);
}

/** With a `compression`, it is an AIFC. */
export function aiff(samples, compression = '') {
  const format = join(
    big(1, 2),
    big(samples.length / 2),
    big(16, 2),
    hex('400bfa00000000000000'),
    compression,
  );
  const sound = aiffChunk('SSND', join(Buffer.alloc(8), samples));
  return aiffChunk('FORM', join(compression ? 'AIFC' : 'AIFF', aiffChunk('COMM', format), sound));
}

export function crc16(bytes) {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x8005 : 0)) & 0xffff;
  }
  return crc;
}

/** In blocks of 200 samples, each stored as it is or, if it is silent, as a constant. */
export function flac(samples, { total = samples.length / 2, varying = false } = {}) {
  const info = join(big(200, 2), big(200, 2), Buffer.alloc(6), hex('01f400f0'), big(total), Buffer.alloc(16));
  const frames = times(samples.length / 400, (index) => {
    const block = Buffer.from(samples.subarray(index * 400, (index + 1) * 400)).swap16();
    const number = Buffer.from(String.fromCodePoint(varying ? index * 200 : index));
    const header = join(hex(varying ? 'fff96408' : 'fff86408'), number, big(199, 1));
    const frame = join(
      header,
      big(crc8(header), 1),
      block.some(Boolean) ? [hex('02'), block] : hex('000000'),
    );
    return join(frame, big(crc16(frame), 2));
  });
  return join('fLaC', hex('80000022'), info, frames);
}

function index(firstSample, samples = 30) {
  const tables = [
    box('stsd', big(0), big(1), box('mp4a', filler(28))),
    box('stts', big(0), big(1), big(samples), big(100)),
    box('stco', big(0), big(1), big(firstSample)),
  ];
  const header = box('mdhd', Buffer.alloc(12), big(1000), big(samples * 100), big(0));
  return box('moov', box('trak', box('mdia', header, box('minf', box('stbl', tables)))));
}

const fileType = box('ftyp', 'M4A ', big(0));
const media = box('mdat', filler(20_000));
const fragment = join(box('moof', filler(60)), media);
export const mp4Parts = { fileType, media, index, fragment };

const samples = tone(5);
const floats = Buffer.from(Float32Array.from({ length: 5 * rate }, (_, at) => Math.sin(at / 3) / 2).buffer);
const thumbnail = join(hex('ffe1' + '0008' + 'ffd8' + '9191' + 'ffd9'));

/** By file name. Each states its length or marks its end, so that a cut shows. */
export const wholeFiles = {
  'plain.wav': wav(samples),
  'broadcast.WAV': wav(samples, {
    before: [riffChunk('bext', filler(603)), riffChunk('JUNK', Buffer.alloc(28))],
  }),
  'tags-last.wav': wav(samples, { after: [riffChunk('id3 ', filler(301))] }),
  'extensible-float.wav': wav(floats, { tag: 3, bits: 32, extensible: true }),
  'odd-8-bit.wav': wav(samples.subarray(1), { bits: 8 }),
  'rf64.wav': rf64(samples),
  'bw64.wav': rf64(samples, 'BW64'),
  'plain.aiff': aiff(Buffer.from(samples).swap16()),
  'little-endian.aifc': aiff(samples, 'sowt'),
  'plain.flac': flac(samples),
  'varying-blocks.flac': flac(samples, { varying: true }),
  'tagged.mp3': join(id3, xing(15), mp3(15)),
  'index-last.m4a': join(fileType, media, index(24)),
  'index-first.mp4': join(fileType, index(400), media),
  'fragmented.mp4': join(fileType, index(0, 0), fragment),
  'cover.png': makeCover(64),
  'cover.jpg': join(hex('ffd8'), thumbnail, hex('ffda0002'), filler(500), hex('ffd9')),
  'booklet.pdf': join('%PDF-1.7\n', filler(500), '\n%%EOF\n'),
  'stems.zip': join('PK\x03\x04', filler(500), 'PK\x05\x06', Buffer.alloc(18)),
};

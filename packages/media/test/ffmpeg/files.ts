import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ffmpeg = { ffmpeg: 'ffmpeg', ffprobe: 'ffprobe' };

const root = mkdtempSync(join(tmpdir(), 'media-'));
afterAll(() => rmSync(root, { recursive: true }));

export const newFolder = () => mkdtempSync(join(root, 'folder-'));

/** Without an extension by default, since a format must be told by its content. */
export function saved(bytes, name = 'file', folder = newFolder()) {
  writeFileSync(join(folder, name), bytes, { mode: 0o755 });
  return join(folder, name);
}

export const script = (text, name, folder) => saved(`#!/bin/sh\n${text}\n`, name, folder);

export const decoded = (path, ...args) =>
  execFileSync('ffmpeg', ['-v', 'error', '-i', path, ...args, '-'], { maxBuffer: 2 ** 28 });

export const described = (path) =>
  JSON.parse(execFileSync('ffprobe', ['-v', 'error', '-of', 'json', '-show_streams', path]).toString())
    .streams;

export const texts = ({ findings }, kind) =>
  findings.filter((one) => one.kind === kind).map(({ text }) => text);

export const cut = (bytes, part) => bytes.subarray(0, Math.floor(bytes.length * part));

export function flipped(bytes, at = bytes.length >> 1) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 16;
  return copy;
}

// The album that the demonstration makes for itself.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeCover, makeWav } from '@label-vault/sandbox';

export const albumId = 'midnight-dreaming';

/** Without ffmpeg there are no listening copies, so fans get the masters. */
export const albumManifest = (hasFfmpeg: boolean): string => `schema: 1
id: ${albumId}
type: ep
title: Midnight Dreaming
artist: The Night Owls
release_date: 2026-03-06
p_line: ℗ 2026 Midnight Records
defaults:
  visibility: public
  playback: ${hasFfmpeg ? 'copy' : 'master'}
  contributors:
    - { name: The Night Owls, role: performer }
assets:
  - id: opening
    title: Opening
    file: 01 Opening.wav
    download: allowed
  - id: after-hours
    title: After Hours
    file: 02 After Hours.wav
    visibility: bumped_only
    bump: { max_per_holder: 3 }
    preview:
      file: after-hours-clip.wav
  - id: first-light
    title: First Light
    version: Demo
    file: 03 First Light (Demo).wav
    visibility: label_only
  - id: cover
    title: Cover
    file: cover.png
`;

export function writeAlbum(folder: string): string {
  const files = {
    '01 Opening.wav': makeWav({ seconds: 12, pitch: 220 }),
    '02 After Hours.wav': makeWav({ seconds: 32, pitch: 196 }),
    'after-hours-clip.wav': makeWav({ seconds: 15, pitch: 196 }),
    '03 First Light (Demo).wav': makeWav({ seconds: 8, pitch: 262 }),
    'cover.png': makeCover(),
  };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}

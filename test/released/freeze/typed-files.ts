// What the frozen label typed itself.

export const sheet = `Album,Album Artist,Release Type,Release Date,UPC,Cat No,P Line,C Line,Track Title,Artist,Version,Disc,Track,ISRC,ISWC,Explicit,File,Preview,Rights Holder,Visibility,Download,Embargo,Featuring,Composer,Lyricist,Producer,Engineer,Mixer,Mastering Engineer,Remixer
Night Drive,The Night Owls,EP,2026-03-06,036000291452,MR-002,2026 Midnight,2026 Midnight,1979,The Night Owls,Live,1,1,US-S1Z-99-00002,T-034.524.680-1,yes,first.wav,first-clip.wav,Midnight,public,allowed,2020-01-01T00:00:00+01:00,Guest,"Owl, The Elder",Words,Desk,Tape,Faders,Lathe,Again
Night Drive,The Night Owls,EP,2026-03-06,036000291452,MR-002,2026 Midnight,2026 Midnight,Café #2,The Night Owls,,,A2,,,,second.wav,,,,,,,,,,,,,
Night Drive,The Night Owls,EP,2026-03-06,036000291452,MR-002,2026 Midnight,2026 Midnight,Reverted,The Night Owls,,,A3,,,,reverted.wav,,,,,,,,,,,,,
`;

export const everyField = `# Typed by hand, with every field.
schema: 1
id: every-field
type: drop
title: Every Field
artist: The Night Owls
release_date: 2026-03
upc: 036000291452
catalog_number: MR-003
p_line: 2026 Midnight Records
c_line: 2026 Midnight Records
description: |
  Two lines,
  one of them with 夜.
x-own: kept
defaults:
  rights_holder: Midnight Records
  contributors: [{ name: The Night Owls, role: performer }]
  visibility: public
  download: allowed
  available_from: 2020-01-01T00:00:00+01:00
  bump: { enabled: true, max_total: 500 }
assets:
  - id: whole
    title: Whole
    file: whole.wav
    format: wav
    artist: An Owl
    version: Radio Edit
    disc: 1
    track: 1
    position: A1
    isrc: US-S1Z-99-00001
    iswc: T-034.524.680-1
    explicit: no
    rights_holder: An Owl
    contributors:
      - { name: An Owl, role: performer, instrument: oboe, isni: 0000 0001 2146 438X, ipi: 00014107338 }
    visibility: bumped_only
    download: requires_bump
    available_from: 2021-01-01T00:00:00Z
    bump: { enabled: true, max_per_holder: 1, max_total: 100, expires_at: 2999-01-01T00:00:00Z }
    preview:
      file: whole-clip.wav
      format: wav
  - id: inherits
    title: Inherits
    file: inherits.wav
`;

schema: 1
id: night-drive
type: ep
title: Night Drive
artist: The Night Owls
release_date: "2026-03-06"
upc: "036000291452"
catalog_number: MR-002
p_line: "2026 Midnight"
c_line: "2026 Midnight"
defaults:
  visibility: label_only
  contributors:
    - { name: The Night Owls, role: performer }
assets:
  - id: "1979-live"
    title: "1979"
    file: first.wav
    version: Live
    disc: 1
    track: 1
    isrc: USS1Z9900002
    iswc: T0345246801
    explicit: true
    rights_holder: Midnight
    visibility: public
    download: allowed
    available_from: "2020-01-01T00:00:00+01:00"
    contributors:
      - { name: The Night Owls, role: performer }
      - { name: Guest, role: featured }
      - { name: "Owl, The Elder", role: composer }
      - { name: Words, role: lyricist }
      - { name: Desk, role: producer }
      - { name: Tape, role: engineer }
      - { name: Faders, role: mixer }
      - { name: Lathe, role: mastering }
      - { name: Again, role: remixer }
    preview:
      file: first-clip.wav
      stored:
        sha256: "00bdcfe32242f6b71d7483bf66796eaecc324669783594abfd426c9172958025"
        size: 400
        github_asset_id: 5012
        release_tag: "night-drive-v1"
        name: "1979-live-preview-00bdcfe32242.wav"
        duration: 20
    stored:
      sha256: "a437d7f0d510bde840e2aee32a2a66f39f162ff47c3b801338e50cb3274c0673"
      size: 400
      github_asset_id: 5013
      release_tag: "night-drive-v1"
      name: "1979-live-a437d7f0d510.wav"
      duration: 0.02
  - id: cafe-2
    title: "Café #2"
    file: second.wav
    position: A2
  - id: reverted
    title: Reverted
    file: reverted.wav
    position: A3

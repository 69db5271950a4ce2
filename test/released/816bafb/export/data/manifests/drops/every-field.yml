# Typed by hand, with every field.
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
      stored:
        sha256: "1d753a78c8affce78dba498b996a194a8d29831815a0dc393108e1bd855fa6ba"
        size: 400
        github_asset_id: 5024
        release_tag: "every-field-v1"
        name: "whole-preview-1d753a78c8af.wav"
        duration: 20
      previous:
        - sha256: "c038325da4d6870f885e040ffb699162cb1d989b56297a3d7aff85daa7eaa8ee"
          size: 400
          github_asset_id: 5020
          release_tag: "every-field-v1"
          name: "whole-preview-c038325da4d6.wav"
          duration: 20
    stored:
      sha256: "d44278c1b7afba0b16c78e921c0e4aacd8b57f4e64ca330c10d336f7043e69eb"
      size: 400
      github_asset_id: 5025
      release_tag: "every-field-v1"
      name: "whole-d44278c1b7af.wav"
      duration: 0.02
    previous:
      - sha256: "2b5867819f2ddf004793d19481b7214cc8215b967e3557b38242bdc4fceb0fd5"
        size: 400
        github_asset_id: 5021
        release_tag: "every-field-v1"
        name: "whole-2b5867819f2d.wav"
        duration: 0.02
  - id: inherits
    title: Inherits
    file: inherits.wav
    stored:
      sha256: "609e9c1935ec726f26771b45d46b4b9ac3bcf7dfb2fe08f918651695791250ba"
      size: 400
      github_asset_id: 5023
      release_tag: "every-field-v1"
      name: "inherits-609e9c1935ec.wav"
      duration: 0.02
    previous:
      - sha256: "d787c4692bfac8ec8d4c443faabacbef8c666c08423c4c713f81f68620a54904"
        size: 400
        github_asset_id: 5019
        release_tag: "every-field-v1"
        name: "inherits-d787c4692bfa.wav"
        duration: 0.02

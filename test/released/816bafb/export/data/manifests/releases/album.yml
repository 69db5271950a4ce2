schema: 1
id: album
type: album
title: Album
artist: The Night Owls
defaults:
  visibility: label_only
  contributors:
    - { name: The Night Owls, role: performer }
assets:
  - id: gone
    title: gone
    file: gone.wav
    visibility: label_only
    stored:
      sha256: "45dbfdad8489d9dfbd0ff00c9d907aa8a7c0ed920a22e4095f5b126b4e436735"
      size: 400
      github_asset_id: 5004
      release_tag: "album-v1"
      name: "gone-45dbfdad8489.wav"
      duration: 0.02
  - id: mended
    title: mended
    file: mended.wav
    visibility: label_only
    stored:
      sha256: "22dc08bf19027582b963fd40d53a710c58ad521d2a52d229a148a77c98081153"
      size: 400
      github_asset_id: 5005
      release_tag: "album-v1"
      name: "mended-22dc08bf1902.wav"
      duration: 0.02
  - id: remastered
    title: remastered
    file: remastered.wav
    visibility: label_only
    stored:
      sha256: "70ba50bb11985a40bd732106bddae29c1fdd74c9f8b1dc801a4415fe9cd38df5"
      size: 400
      github_asset_id: 5006
      release_tag: "album-v1"
      name: "remastered-70ba50bb1198.wav"
      duration: 0.02
  - id: rotten
    title: rotten
    file: rotten.wav
    visibility: label_only
    stored:
      sha256: "67256b2df7c2c4e28196716f310cbf448a4158a61f18ad492660ae4cda3c1e47"
      size: 400
      github_asset_id: 5007
      release_tag: "album-v1"
      name: "rotten-67256b2df7c2.wav"
      duration: 0.02
  - id: set-right
    title: set-right
    file: set-right.wav
    visibility: label_only
    stored:
      sha256: "cfee32c73d4300b0d7af24d36d2c8eb95302601103731065941f30513ea006cc"
      size: 400
      github_asset_id: 5008
      release_tag: "album-v1"
      name: "set-right-cfee32c73d43.wav"
      duration: 0.02
  - id: sound
    title: sound
    file: sound.wav
    visibility: label_only
    stored:
      sha256: "1a2cea9c833211be56edf05a09cf0b36979a7473acdbb0be554de89debac6200"
      size: 400
      github_asset_id: 5009
      release_tag: "album-v1"
      name: "sound-1a2cea9c8332.wav"
      duration: 0.02
  - id: swapped
    title: swapped
    file: swapped.wav
    visibility: label_only
    stored:
      sha256: "508af1a44fc185de06f422e08830e555e90d1a52f0fe0e18e2c7e7c3889b5a52"
      size: 400
      github_asset_id: 5010
      release_tag: "album-v1"
      name: "swapped-508af1a44fc1.wav"
      duration: 0.02

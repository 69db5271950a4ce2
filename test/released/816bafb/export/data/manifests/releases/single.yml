schema: 1
id: single
type: album
title: Single
artist: The Night Owls
defaults:
  visibility: label_only
  contributors:
    - { name: The Night Owls, role: performer }
assets:
  - id: hidden
    title: hidden
    file: hidden.wav
    visibility: label_only
    stored:
      sha256: "f3ed90382bee6b33c7e9dfea4b07a5a6c08e45d9b08d8edcda9c811564b9831f"
      size: 400
      github_asset_id: 5015
      release_tag: "single-v1"
      name: "hidden-f3ed90382bee.wav"
      duration: 0.02

schema: 1
id: deleted
type: album
title: Deleted
artist: The Night Owls
defaults:
  visibility: label_only
  contributors:
    - { name: The Night Owls, role: performer }
assets:
  - id: left
    title: left
    file: left.wav
    visibility: label_only
    stored:
      sha256: "ec53e8b3c231d4c85f39e54765f3f5091a30130a33075a19a6f520859e33e7b7"
      size: 400
      github_asset_id: 5017
      release_tag: "deleted-v1"
      name: "left-ec53e8b3c231.wav"
      duration: 0.02

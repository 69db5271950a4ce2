# yaml-language-server: $schema=schema.json
schema: 1
label:
  id: your-label # the id that the platform's operator registers
  name: Your Label
defaults:
  rights_holder: Your Label
  playback: copy # fans who may only stream get an MP3, and never the master
releases: [releases/*.yml]
drops: [drops/*.yml]

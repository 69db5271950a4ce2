# yaml-language-server: $schema=schema.json
schema: 1
label:
  id: your-label # the id that the platform's operator registers
  name: Your Label
# To let your team sign in, hear everything and make private links, remove the # below and list their addresses.
# team: [ana@example.com, ben@example.com]
defaults:
  rights_holder: Your Label
  playback: copy # fans who may only stream get an MP3, and never the master
releases: [releases/*.yml]
drops: [drops/*.yml]

# yaml-language-server: $schema=schema.json
schema: 1
label:
  id: midnight-records # the id that the platform's operator registers
  name: Midnight Records
defaults:
  rights_holder: Midnight Records
releases: [releases/*.yml]
drops: [drops/*.yml]

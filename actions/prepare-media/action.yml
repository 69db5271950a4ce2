name: Prepare media
description: Makes listening copies, waveforms, previews, small covers and chunk hashes from the masters, with the system's ffmpeg.
branding: { icon: headphones, color: purple }
inputs:
  manifest:
    description: Only this release, with its `label_only` tracks. Empty means all that fans can or will hear, and the whole of a release whose upload started the run.
  max-minutes:
    description: Start no file after this long. The next run goes on.
    default: '60'
  dry-run:
    description: Only find out what there is to prepare. It needs no ffmpeg.
    default: 'false'
  commit-mode:
    description: '`auto` pushes, and opens a pull request if the branch refuses. `push` and `pull-request` do only that.'
    default: auto
  api-url:
    description: The platform's address. Without it the copies are not synced.
  api-token:
    description: "The label's token for the platform. Empty uses GitHub OIDC, which needs `id-token: write` and no secret."
  token:
    description: 'Needs `contents: write`, and `pull-requests: write` to open a pull request.'
    default: ${{ github.token }}
outputs:
  prepared:
    description: The number of files that this run finished.
  deferred:
    description: The number of files left for a later run, for lack of time, of requests or of ffmpeg.
  failed:
    description: The number of files that could not be read, decoded or stored.
  install-ffmpeg:
    description: '`true` if there is work for ffmpeg and it is not installed.'
runs:
  using: node24
  main: ../../dist/prepare-media/index.js

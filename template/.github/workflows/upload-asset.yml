name: Upload

on:
  release:
    types: [published]
  workflow_dispatch:
    inputs:
      tag:
        description: The tag of the release that you dropped the files on, such as midnight-dreaming-v1
        type: string
      file:
        description: Only for a file that is kept in this repository, such as artwork/cover.jpg. Otherwise leave this empty.
        type: string
      manifest:
        description: Only if the tag does not start with it, the id of the album, such as midnight-dreaming
        type: string
      add-missing:
        description: Add the files that the album does not list yet. Only the label will see them.
        type: boolean
        default: false
      replace:
        description: Only if a run asked you to confirm. The files replace the tracks of the same names, and fans hear the new ones.
        type: boolean
        default: false
      asset:
        description: Only for one file with a new name, the id of the track that it is for, such as opening
        type: string

permissions: {}

jobs:
  upload:
    # `label-vault prepare` publishes the releases of listening copies, and nobody drops masters on those.
    if: ${{ !startsWith(github.event.release.tag_name, 'listening.copies-') }}
    permissions:
      contents: write
      pull-requests: write
    uses: _OWNER_/label-vault/.github/workflows/upload-asset.yml@v1
    with:
      release-tag: ${{ inputs.tag }}
      file: ${{ inputs.file }}
      manifest: ${{ inputs.manifest }}
      add-missing: ${{ github.event_name == 'release' || inputs.add-missing == true }}
      replace: ${{ inputs.replace == true }}
      asset: ${{ inputs.asset }}
      lfs: ${{ inputs.file != '' }}

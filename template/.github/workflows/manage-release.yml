name: Manage release

on:
  workflow_dispatch:
    inputs:
      do:
        description: What to do. Taking down keeps the files. Retiring gives them up for good.
        type: choice
        required: true
        # The first is chosen until you choose another, so it is one that does nothing.
        options: [choose one, publish, take-down, retire]
      target:
        description: The release, such as midnight-dreaming, or one track of it, such as midnight-dreaming/opening
        type: string
        required: true
      visibility:
        description: 'To publish: who may listen. "usual" is public, or after a take-down whoever could before.'
        type: choice
        options: [usual, public, bumped_only]
        default: usual
      download:
        description: 'To publish: whether they may save it too. A new release is stream_only.'
        type: choice
        options: [unchanged, stream_only, allowed, requires_bump]
        default: unchanged
      available-from:
        description: 'To publish later: the moment, with your offset from UTC, such as 2027-03-06 00:00 +01:00'
        type: string
      previews:
        description: 'To publish: cut a 30-second preview of each track that has none. Strangers can play those, even of bumped_only tracks.'
        type: boolean
        default: false
      confirm:
        description: 'To retire: type the release or the track again'
        type: string
      dry-run:
        description: Only show what fans would gain or lose
        type: boolean
        default: false

permissions: {}

jobs:
  manage:
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    uses: _OWNER_/label-vault/.github/workflows/manage-release.yml@v1
    with:
      do: ${{ inputs.do }}
      target: ${{ inputs.target }}
      confirm: ${{ inputs.confirm }}
      visibility: ${{ inputs.visibility != 'usual' && inputs.visibility || '' }}
      download: ${{ inputs.download != 'unchanged' && inputs.download || '' }}
      available-from: ${{ inputs.available-from }}
      previews: ${{ inputs.previews == true }}
      dry-run: ${{ inputs.dry-run == true }}
      api-url: ${{ vars.LABEL_VAULT_API_URL }}

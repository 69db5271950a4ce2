name: Manage release (reusable)

on:
  workflow_call:
    inputs:
      do:
        description: publish, take-down or retire.
        type: string
        required: true
      target:
        description: MANIFEST or MANIFEST/ASSET, or a hash to retire.
        type: string
        required: true
      confirm:
        description: To retire, the target typed again.
        type: string
        default: ''
      visibility:
        description: public or bumped_only. Empty means public, or after a take-down the access that there was.
        type: string
        default: ''
      download:
        description: allowed, stream_only, requires_bump or disabled. Empty leaves it as it is.
        type: string
        default: ''
      available-from:
        description: An embargo with its offset from UTC, or now. Empty leaves it as it is.
        type: string
        default: ''
      previews:
        description: Also ask for a 30-second preview of each track that has none. Strangers can play those.
        type: boolean
        default: false
      commit-mode:
        description: auto, push, pull-request or none.
        type: string
        default: auto
      dry-run:
        description: List what fans would gain or lose, and write nothing.
        type: boolean
        default: false
      api-url:
        description: The platform's address. Without it nothing is synced.
        type: string
        default: ''
    secrets:
      api-token:
        description: The label's token for the platform. Leave it out to use OIDC.
        required: false
    outputs:
      changed:
        description: The action's output of this name.
        value: ${{ jobs.manage.outputs.changed }}
      commit:
        description: The action's output of this name.
        value: ${{ jobs.manage.outputs.commit }}
      pull-request-url:
        description: The action's output of this name.
        value: ${{ jobs.manage.outputs.pull-request-url }}
      listening-url:
        description: The action's output of this name.
        value: ${{ jobs.manage.outputs.listening-url }}

permissions: {}

jobs:
  manage:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    # Runs keep their order, and a take-down never waits behind an upload.
    concurrency:
      group: label-vault-manage
      queue: max
    outputs:
      changed: ${{ steps.manage.outputs.changed }}
      commit: ${{ steps.manage.outputs.commit }}
      pull-request-url: ${{ steps.manage.outputs.pull-request-url }}
      listening-url: ${{ steps.manage.outputs.listening-url }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - id: manage
        uses: $/actions/manage-release
        with:
          do: ${{ inputs.do }}
          target: ${{ inputs.target }}
          confirm: ${{ inputs.confirm }}
          visibility: ${{ inputs.visibility }}
          download: ${{ inputs.download }}
          available-from: ${{ inputs.available-from }}
          previews: ${{ inputs.previews }}
          commit-mode: ${{ inputs.commit-mode }}
          dry-run: ${{ inputs.dry-run }}
          api-url: ${{ inputs.api-url }}
          api-token: ${{ secrets.api-token }}

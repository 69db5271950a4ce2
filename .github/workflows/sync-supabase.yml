name: Sync (reusable)

on:
  workflow_call:
    inputs:
      api-url:
        description: The platform's address. Without it the catalogue is only checked.
        type: string
        default: ''
      mode:
        description: auto, check or apply.
        type: string
        default: auto
      allow-mass-withdrawal:
        description: Allow withdrawing all or much of the catalogue.
        type: boolean
        default: false
      dry-run:
        description: Compare with the platform and write nothing.
        type: boolean
        default: false
    secrets:
      api-token:
        description: The label's token for the platform. Leave it out to use OIDC.
        required: false
    outputs:
      created:
        description: The action's output of this name.
        value: ${{ jobs.apply.outputs.created || jobs.check.outputs.created }}
      updated:
        description: The action's output of this name.
        value: ${{ jobs.apply.outputs.updated || jobs.check.outputs.updated }}
      withdrawn:
        description: The action's output of this name.
        value: ${{ jobs.apply.outputs.withdrawn || jobs.check.outputs.withdrawn }}
      unchanged:
        description: The action's output of this name.
        value: ${{ jobs.apply.outputs.unchanged || jobs.check.outputs.unchanged }}

permissions: {}

jobs:
  # A job of its own, so that a proposed change never runs where a credential for the platform can be had.
  check:
    if: >-
      inputs.mode == 'check' || (inputs.mode == 'auto' &&
      (inputs.api-url == '' || startsWith(github.event_name, 'pull_request') || github.event_name == 'merge_group'))
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    outputs:
      created: ${{ steps.sync.outputs.created }}
      updated: ${{ steps.sync.outputs.updated }}
      withdrawn: ${{ steps.sync.outputs.withdrawn }}
      unchanged: ${{ steps.sync.outputs.unchanged }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - id: sync
        uses: $/actions/sync-manifest
        with:
          mode: check

  apply:
    needs: check
    if: ${{ !cancelled() && needs.check.result == 'skipped' }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
      id-token: write
    # Queued, so that a later push cannot cancel a run that was started by hand with its own inputs.
    concurrency:
      group: label-vault-sync
      queue: max
    outputs:
      created: ${{ steps.sync.outputs.created }}
      updated: ${{ steps.sync.outputs.updated }}
      withdrawn: ${{ steps.sync.outputs.withdrawn }}
      unchanged: ${{ steps.sync.outputs.unchanged }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - id: sync
        uses: $/actions/sync-manifest
        with:
          api-url: ${{ inputs.api-url }}
          mode: ${{ inputs.mode }}
          allow-mass-withdrawal: ${{ inputs.allow-mass-withdrawal }}
          dry-run: ${{ inputs.dry-run }}
          api-token: ${{ secrets.api-token }}

name: Prepare media (reusable)

on:
  workflow_call:
    inputs:
      manifest:
        description: Only this release, with its label_only tracks.
        type: string
        default: ''
      max-minutes:
        description: No file is started after this long. At most 330.
        type: number
        default: 60
      commit-mode:
        description: auto, push or pull-request.
        type: string
        default: auto
      api-url:
        description: The platform's address. Without it the copies are not synced.
        type: string
        default: ''
    secrets:
      api-token:
        description: The label's token for the platform. Leave it out to use OIDC.
        required: false
    outputs:
      prepared:
        description: The action's output of this name.
        value: ${{ jobs.prepare.outputs.prepared }}
      deferred:
        description: The action's output of this name.
        value: ${{ jobs.prepare.outputs.deferred }}
      failed:
        description: The action's output of this name.
        value: ${{ jobs.prepare.outputs.failed }}

permissions: {}

jobs:
  prepare:
    # A proposed change never runs where a credential for the platform can be had.
    if: ${{ !startsWith(github.event_name, 'pull_request') && github.event_name != 'merge_group' }}
    runs-on: ubuntu-latest
    timeout-minutes: ${{ inputs.max-minutes > 60 && 360 || 120 }}
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    # A group of its own, so that no upload waits for it. Without a queue, a later run would cancel one that names a release.
    concurrency:
      group: label-vault-prepare
      queue: max
    outputs:
      prepared: ${{ steps.prepare.outputs.prepared }}
      deferred: ${{ steps.prepare.outputs.deferred }}
      failed: ${{ steps.prepare.outputs.failed }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - id: plan
        name: Look for work
        uses: $/actions/prepare-media
        with:
          manifest: ${{ inputs.manifest }}
          dry-run: true
      # The package mirrors sometimes hang. If this fails, the next step does what needs no ffmpeg.
      - name: Install ffmpeg
        if: steps.plan.outputs.install-ffmpeg == 'true'
        timeout-minutes: 6
        continue-on-error: true
        run: |
          sudo apt-get update --quiet || true
          sudo DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes --no-install-recommends ffmpeg
      - id: prepare
        name: Prepare
        uses: $/actions/prepare-media
        with:
          manifest: ${{ inputs.manifest }}
          max-minutes: ${{ inputs.max-minutes }}
          commit-mode: ${{ inputs.commit-mode }}
          api-url: ${{ inputs.api-url }}
          api-token: ${{ secrets.api-token }}

name: Verify hashes (reusable)

on:
  workflow_call:
    inputs:
      depth:
        description: full or quick.
        type: string
        default: full
      max-minutes:
        description: No file is started after this long, in each job. At most 330.
        type: number
        default: 60
      concurrency:
        description: How many files each job reads at once.
        type: number
        default: 8
      ledger-branch:
        description: The branch that records each reading. Empty keeps no record.
        type: string
        default: audit-log
      shards:
        description: How many jobs share the reading, from 1 to 256.
        type: number
        default: 1
      open-issue:
        description: Keep an issue with the findings.
        type: boolean
        default: true
      api-url:
        description: The platform's address, to report to.
        type: string
        default: ''
    secrets:
      api-token:
        description: The label's token for the platform. Leave it out to use OIDC.
        required: false
    outputs:
      verified:
        description: The action's output of this name.
        value: ${{ jobs.audit.outputs.verified }}
      deferred:
        description: The action's output of this name.
        value: ${{ jobs.audit.outputs.deferred }}
      failed:
        description: The action's output of this name.
        value: ${{ jobs.audit.outputs.failed }}
      unreadable:
        description: The action's output of this name.
        value: ${{ jobs.audit.outputs.unreadable }}
      issue-url:
        description: The action's output of this name.
        value: ${{ jobs.audit.outputs.issue-url }}

permissions: {}

# Two audits at once could each open an issue.
concurrency:
  group: label-vault-audit
  queue: max

jobs:
  split:
    if: inputs.shards > 1
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions: {}
    outputs:
      shards: ${{ steps.list.outputs.shards }}
    steps:
      - id: list
        env:
          SHARDS: ${{ inputs.shards }}
        run: |
          if ! [[ "$SHARDS" =~ ^[0-9]{1,3}$ ]] || [ "$SHARDS" -gt 256 ]; then
            echo "::error::shards must be a whole number from 1 to 256."
            exit 1
          fi
          echo "shards=[$(seq "$SHARDS" | paste -s -d , -)]" >> "$GITHUB_OUTPUT"

  shard:
    needs: split
    runs-on: ubuntu-latest
    timeout-minutes: ${{ inputs.max-minutes > 60 && 360 || 90 }}
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        index: ${{ fromJSON(needs.split.outputs.shards) }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - id: verify
        uses: $/actions/verify-hashes
        with:
          shard: ${{ matrix.index }}/${{ inputs.shards }}
          depth: ${{ inputs.depth }}
          max-minutes: ${{ inputs.max-minutes }}
          concurrency: ${{ inputs.concurrency }}
          ledger-branch: ${{ inputs.ledger-branch }}
      - if: ${{ !cancelled() && steps.verify.outputs.report != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: audit-shard-${{ matrix.index }}
          path: ${{ steps.verify.outputs.report }}
          overwrite: true
          retention-days: 7

  # The whole audit or, after shards, the one result made from their reports, however those jobs ended.
  audit:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: ${{ inputs.max-minutes > 60 && 360 || 90 }}
    permissions:
      contents: write
      issues: write
      id-token: write
    outputs:
      verified: ${{ steps.verify.outputs.verified }}
      deferred: ${{ steps.verify.outputs.deferred }}
      failed: ${{ steps.verify.outputs.failed }}
      unreadable: ${{ steps.verify.outputs.unreadable }}
      issue-url: ${{ steps.verify.outputs.issue-url }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - if: inputs.shards > 1
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: audit-shard-*
          path: ${{ runner.temp }}/shards
          merge-multiple: true
      - id: verify
        if: ${{ !cancelled() }}
        uses: $/actions/verify-hashes
        with:
          merge-reports: ${{ inputs.shards > 1 && format('{0}/shards/*.json', runner.temp) || '' }}
          depth: ${{ inputs.depth }}
          max-minutes: ${{ inputs.max-minutes }}
          concurrency: ${{ inputs.concurrency }}
          ledger-branch: ${{ inputs.ledger-branch }}
          open-issue: ${{ inputs.open-issue }}
          api-url: ${{ inputs.api-url }}
          api-token: ${{ secrets.api-token }}
      - if: ${{ !cancelled() && steps.verify.outputs.report != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: audit-report
          path: ${{ steps.verify.outputs.report }}
          overwrite: true
          retention-days: 30

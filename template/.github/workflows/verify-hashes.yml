name: Audit

on:
  schedule:
    # Off the hour, when GitHub is least likely to delay or drop a run.
    - cron: '37 3 * * 2'
  workflow_dispatch:
    inputs:
      depth:
        description: full reads the files themselves; quick only asks GitHub whether they are there
        type: choice
        options: [full, quick]
        default: full
      shards:
        description: How many machines share the work. Each uses up to an hour of your minutes. Empty means as usual.
        type: string

permissions: {}

jobs:
  audit:
    permissions:
      contents: write
      issues: write
      id-token: write
    uses: _OWNER_/label-vault/.github/workflows/verify-hashes.yml@v1
    with:
      api-url: ${{ vars.LABEL_VAULT_API_URL }}
      depth: ${{ inputs.depth || 'full' }}
      shards: ${{ fromJSON(inputs.shards || vars.LABEL_VAULT_SHARDS || '1') }}

name: Sync

on:
  push:
    branches: ['**']
  pull_request:
  merge_group:
  # The commit that Upload makes starts no workflow, so its end does.
  workflow_run:
    workflows: [Upload]
    types: [completed]
  workflow_dispatch:
    inputs:
      dry-run:
        description: Only show what would change for fans
        type: boolean
        default: false
      allow-mass-withdrawal:
        description: Yes, I mean to take down all or much of the catalogue
        type: boolean
        default: false

permissions: {}

jobs:
  sync:
    if: >-
      (github.event_name != 'push' || github.ref_name == github.event.repository.default_branch) &&
      github.event.workflow_run.conclusion != 'skipped'
    permissions:
      contents: read
      id-token: write
    uses: _OWNER_/label-vault/.github/workflows/sync-supabase.yml@v1
    with:
      api-url: ${{ vars.LABEL_VAULT_API_URL }}
      dry-run: ${{ inputs.dry-run == true }}
      allow-mass-withdrawal: ${{ inputs.allow-mass-withdrawal == true }}

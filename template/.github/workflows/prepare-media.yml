name: Prepare

on:
  workflow_run:
    workflows: [Upload, Manage release, Backup, Audit]
    types: [completed]
  push:
    branches: ['**']
    paths: [manifests/**, vault/held-down/**]
  workflow_dispatch:
    inputs:
      manifest:
        description: One release, such as midnight-dreaming, to prepare even while only the label can hear it. Empty means all that fans can or will hear.
        type: string

permissions: {}

jobs:
  prepare:
    # Upload, Manage release and Backup count only if the branch has moved since they began. Every Audit does: it may
    # have found a bad copy, and its weekly run goes on with whatever an earlier one left.
    if: >-
      (github.event_name != 'push' || github.ref_name == github.event.repository.default_branch) &&
      github.event.workflow_run.conclusion != 'skipped' &&
      (github.event.workflow_run.name == 'Audit' || github.event.workflow_run.head_sha != github.sha)
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    uses: _OWNER_/label-vault/.github/workflows/prepare-media.yml@v1
    with:
      manifest: ${{ inputs.manifest }}
      max-minutes: 60
      api-url: ${{ vars.LABEL_VAULT_API_URL }}

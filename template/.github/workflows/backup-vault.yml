name: Backup

on:
  schedule:
    # The day before Audit, which tells you if this has failed.
    - cron: '23 2 * * 1'
  workflow_run:
    workflows: [Upload, Audit]
    types: [completed]
  push:
    branches: ['**']
  workflow_dispatch:
    inputs:
      rebuild:
        description: Only in a new repository, after losing the old one. Bring the files and manifests back from the bucket.
        type: boolean
        default: false

permissions: {}

jobs:
  backup:
    # Nothing starts until the variable names a bucket. Of audits only a failed one counts, and of pushes only one that
    # records a file, as the commits of the command line's upload do.
    if: >-
      vars.LABEL_VAULT_BACKUP != '' && github.event.workflow_run.conclusion != 'skipped' &&
      (github.event.workflow_run.name != 'Audit' || github.event.workflow_run.conclusion == 'failure') &&
      (github.event_name != 'push' || (github.ref_name == github.event.repository.default_branch &&
      contains(toJSON(github.event.commits), ': sha256 ')))
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    uses: _OWNER_/label-vault/.github/workflows/backup-vault.yml@v1
    with:
      destination: ${{ vars.LABEL_VAULT_BACKUP }}
      endpoint: ${{ vars.LABEL_VAULT_BACKUP_ENDPOINT }}
      region: ${{ vars.LABEL_VAULT_BACKUP_REGION }}
      recipient: ${{ vars.LABEL_VAULT_BACKUP_RECIPIENT }}
      rebuild: ${{ inputs.rebuild == true }}
      recheck: ${{ github.event_name == 'schedule' || github.event_name == 'workflow_dispatch' }}
      max-minutes: 60
      api-url: ${{ vars.LABEL_VAULT_API_URL }}
    secrets:
      access-key-id: ${{ secrets.LABEL_VAULT_BACKUP_KEY_ID }}
      secret-access-key: ${{ secrets.LABEL_VAULT_BACKUP_SECRET }}
      identity: ${{ secrets.LABEL_VAULT_BACKUP_IDENTITY }}

name: Sign-off

on:
  pull_request:
  merge_group:
  # A free private repository cannot require pull requests, so pushes are checked too.
  push:
    branches: ['**']

permissions: {}

jobs:
  sign-off:
    permissions:
      contents: read
      pull-requests: read
    uses: _OWNER_/label-vault/.github/workflows/dco-check.yml@v1

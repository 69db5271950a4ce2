name: DCO check (reusable)

on:
  workflow_call:
    outputs:
      failed:
        description: The action's output of this name.
        value: ${{ jobs.check.outputs.failed }}
      checked:
        description: The action's output of this name.
        value: ${{ jobs.check.outputs.checked }}

permissions: {}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: read
    outputs:
      failed: ${{ steps.check.outputs.failed }}
      checked: ${{ steps.check.outputs.checked }}
    steps:
      - id: check
        uses: $/actions/dco-check

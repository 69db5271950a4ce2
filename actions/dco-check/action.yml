name: DCO check
description: Checks that every commit of a pull request, merge queue or push is signed off. It reads .github/dco.yml from the default branch, and needs no checkout.
branding: { icon: check-circle, color: purple }
inputs:
  token:
    description: 'Needs `contents: read` and `pull-requests: read`.'
    default: ${{ github.token }}
outputs:
  failed:
    description: A JSON list of the full SHAs of the commits that are not signed off.
  checked:
    description: The number of commits that were looked at.
runs:
  using: node24
  main: ../../dist/dco-check/index.js

name: Sync manifest
description: Checks the catalogue and shows what a change will do, or makes the platform equal to the branch.
branding: { icon: refresh-cw, color: purple }
inputs:
  api-url:
    description: The platform's address. Without it the action only checks.
  api-token:
    description: "The label's token for the platform. Empty uses GitHub OIDC, which needs `id-token: write` and no secret."
  mode:
    description: '`check` validates the checkout and compares it with its base. `apply` syncs the tip of the registered branch. `auto` checks on pull requests and with no `api-url`, and otherwise applies.'
    default: auto
  allow-mass-withdrawal:
    description: Allow withdrawing everything, or more than ten assets that are also over a quarter of the catalogue.
    default: 'false'
  dry-run:
    description: Compare with the platform, and write nothing.
    default: 'false'
  token:
    description: 'Needs `contents: read`.'
    default: ${{ github.token }}
outputs:
  created:
    description: The number of assets added.
  updated:
    description: The number of assets changed.
  withdrawn:
    description: The number of assets withdrawn.
  unchanged:
    description: The number of assets left as they were.
  plan:
    description: The path of a JSON file with every change.
runs:
  using: node24
  main: ../../dist/sync-manifest/index.js

name: Manage release
description: Publishes, takes down or retires a release or one of its entries, commits that, and syncs the platform.
branding: { icon: radio, color: purple }
inputs:
  do:
    description: '`publish`, `take-down` or `retire`.'
    required: true
  target:
    description: '`MANIFEST` or `MANIFEST/ASSET`. To retire one file, at least 12 digits of its hash.'
    required: true
  confirm:
    description: To retire, the target typed again. Without it the run lists the files and fails.
  visibility:
    description: To publish, `public` or `bumped_only`. Empty means `public`, or after a take-down the access that there was.
  download:
    description: To publish, `allowed`, `stream_only`, `requires_bump` or `disabled`. Empty leaves it as it is.
  available-from:
    description: To publish, an embargo with its offset from UTC, such as `2027-03-06T00:00:00+01:00`. `now` ends one. Empty leaves it as it is.
  previews:
    description: To publish, also ask for a 30-second preview of each track that has none. A preview shows a gated track to strangers.
    default: 'false'
  commit-mode:
    description: '`auto` pushes, and opens a pull request if the branch refuses. `push` and `pull-request` do only that. `none` edits the checkout and commits nothing.'
    default: auto
  dry-run:
    description: List what fans would gain or lose, and write nothing.
    default: 'false'
  api-url:
    description: The platform's address. Without it nothing is synced, and no listening address is shown.
  api-token:
    description: "The label's token for the platform. Empty uses GitHub OIDC, which needs `id-token: write` and no secret."
  token:
    description: 'Needs `contents: write`, and `pull-requests: write` to open a pull request.'
    default: ${{ github.token }}
outputs:
  changed:
    description: '`true` if the repository changed, or in a dry run of a publish or a take-down would.'
  commit:
    description: The commit that was made, if any.
  pull-request-url:
    description: The pull request that holds the commit, if any.
  listening-url:
    description: Where fans listen to the release, if there is an `api-url`.
runs:
  using: node24
  main: ../../dist/manage-release/index.js

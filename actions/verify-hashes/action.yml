name: Verify hashes
description: Audits every stored file against its manifest, keeps one issue with the findings, and reports to the platform.
branding: { icon: shield, color: purple }
inputs:
  depth:
    description: "`quick` checks each file's id, size and GitHub's digest. `full` also reads the bytes, oldest check first."
    default: full
  max-minutes:
    description: No file is started after this long. The rest is deferred to the next run.
    default: '60'
  concurrency:
    description: How many files are read at once, from 1 to 64.
    default: '8'
  shard:
    description: Audit one even share of the bytes, such as `2/8`, and write only a report.
  merge-reports:
    description: A glob of the shards' reports, to make one result from.
  ledger-branch:
    description: The branch that records each master, and when it was last read. Empty keeps no record.
    default: audit-log
  open-issue:
    description: Keep an issue with the findings.
    default: 'true'
  api-url:
    description: The platform's address, to report the results to.
  api-token:
    description: "The label's token for the platform. Empty uses GitHub OIDC, which needs `id-token: write` and no secret."
  token:
    description: 'Needs `contents: write` for the ledger and to see drafts, and `issues: write` for the issue.'
    default: ${{ github.token }}
outputs:
  verified:
    description: The number of files whose every byte was read and matches.
  deferred:
    description: The number of files whose metadata matches and whose bytes were not read.
  failed:
    description: The number of files that are corrupt, missing, replaced or unpublished.
  unreadable:
    description: The number of files that could not be checked.
  report:
    description: The path of a JSON file with the outcome of every file.
  issue-url:
    description: The audit's issue, while it is open.
runs:
  using: node24
  main: ../../dist/verify-hashes/index.js

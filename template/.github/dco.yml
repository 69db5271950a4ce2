# A forgotten sign-off can be added by a later commit, so nobody has to rewrite history.
allowRemediationCommits:
  individual: true
  # It can be added on someone's behalf too, which also serves a person who commits under two addresses.
  thirdParty: true
require:
  # false excuses the organisation's members, for commits that GitHub shows as verified.
  members: true

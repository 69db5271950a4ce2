# A forgotten sign-off can be added by a later commit, so nobody has to rewrite history.
allowRemediationCommits:
  individual: true
  # true also lets one person add it on behalf of another.
  thirdParty: false
require:
  # false excuses the organisation's members, for commits that GitHub shows as verified.
  members: true

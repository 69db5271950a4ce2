#!/usr/bin/env bash
# Publishes the release for a tag such as v1.2.3, and moves v1 to it. Running it again does no harm.
set -euo pipefail
tag=$1
major=${tag%%.*}

version=$(node -p 'require("./package.json").version')
if [ "$tag" != "v$version" ]; then
  echo "The tag is $tag, and package.json says $version. Make them agree." >&2
  exit 1
fi

if ! gh release view "$tag" >/dev/null 2>&1; then
  gh release create "$tag" --title "$tag" --generate-notes "$(npm pack --silent)"
fi

# A fix to an older minor version must not take the major tag back with it.
newest=$(git tag --list "$major.*" --sort=-version:refname | grep -Ex -m 1 'v[0-9]+\.[0-9]+\.[0-9]+')
if [ "$newest" = "$tag" ]; then
  git push --force origin "$tag^{commit}:refs/tags/$major"
fi

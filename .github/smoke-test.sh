#!/usr/bin/env bash
# Installs the packed package as a user would, and tries a harmless push and a harmful one.
# It needs only Git Bash, npm and the registry's husky, so it suits Windows, which jest's tests do not.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'cd; rm -rf "$scratch"' EXIT
cd "$scratch"

clone() { git clone -q -c user.name="$1" -c user.email="$1@example.com" remote.git "$1"; }
commit() { echo "$1" >"$1" && git add -A && git commit -qm "Add $1"; }

git init -q --bare -b topic remote.git
clone ada
cd ada
git switch -qC topic
echo '{"name": "app", "private": true}' >package.json
echo node_modules >.gitignore
npm install --silent --save-dev "./$(npm pack --silent "$project")"
npx --no-install gitpeek-check init
npx --no-install gitpeek-check doctor --strict

commit form
git push -u origin topic 2>&1 | tee ../harmless
test "$(grep -c '\[commits-to-push\]' ../harmless)" = 1

(cd .. && clone bob && cd bob && commit theirs && git push -q)
commit mine
if git push --force 2>&1 | tee ../harmful; then exit 1; fi
grep -q '\[force-push-lease\]' ../harmful

npx --no-install gitpeek-check uninstall
test ! -e .husky

#!/bin/sh
# Plays a force push that defeats its own lease, in throwaway repositories.
set -eu
project=$(cd "$(dirname "$0")/.." && pwd)
world=$(mktemp -d)
trap 'rm -rf "$world"' EXIT
cd "$world"

# Nothing of this machine's Git set-up applies, and nothing of it changes.
# shellcheck disable=SC2046
unset $(git rev-parse --local-env-vars) HUSKY GITPEEK_SKIP
export GIT_CONFIG_GLOBAL="$world/gitconfig" GIT_CONFIG_NOSYSTEM=1 XDG_CACHE_HOME="$world" PATH="$project/dist:$PATH"
git config --global init.defaultBranch main

say() { printf '\n# %s\n' "$1"; }
show() { printf '$ %s\n' "$*"; "$@" 2>&1; }
commit() { echo "$2" >>"$1" && git add "$1" && git commit -qm "$2"; }
clone() { git clone -q -c user.name="$1" -c user.email="$1@example.com" origin.git "$1" 2>/dev/null; }

git init -q --bare origin.git
clone Ada
cd Ada
git remote set-url origin ../origin.git
gitpeek-check init --native >/dev/null
git add . && commit README 'Start the app'
git push -qu origin main 2>/dev/null
git switch -qc login 2>/dev/null
commit form 'Add the login form'
git push -qu origin login 2>/dev/null

say 'Bob adds two commits to the branch that Ada pushed.'
(
  cd .. && clone Bob && cd Bob && git switch -q login
  commit expiry 'Fix the expiry check'
  commit redirect 'Validate the redirect target'
  show git push -q
)

say 'Ada amends her commit. Her editor fetches in the background, which renews her lease.'
echo 'Remember me' >remember && git add remember
show git commit -q --amend --no-edit
show git fetch -q

say "Git alone would now let her erase Bob's work."
if show git push --force-with-lease; then
  echo 'The push should have been refused.' >&2
  exit 1
fi

say 'She follows the hint, and the push goes through.'
show gitpeek-check keep
show git push --force-with-lease

say "Everyone's work is on the remote."
git --no-pager log --format='%h %an: %s' origin/login

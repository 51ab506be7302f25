#!/bin/sh
# Plays a force push that defeats its own lease, in throwaway repositories. It prints the same on
# every run, so that demo-picture.mjs can draw it.
set -eu
project=$(cd "$(dirname "$0")/.." && pwd)
world=$(mktemp -d)
trap 'rm -rf "$world"' EXIT
cd "$world"

# Nothing of this machine's Git set-up applies, and nothing of it changes.
# shellcheck disable=SC2046
unset $(git rev-parse --local-env-vars) HUSKY GITPEEK_SKIP
export GIT_CONFIG_GLOBAL="$world/gitconfig" GIT_CONFIG_NOSYSTEM=1 XDG_CACHE_HOME="$world" PATH="$project/dist:$PATH"
export GIT_DEFAULT_HASH=sha1 NODE_OPTIONS="--require \"$project/scripts/demo-clock.cjs\""
git config --global init.defaultBranch main

# at MINUTE: sets the clock, on which ids and ages depend.
at() { export GIT_AUTHOR_DATE="$((1750000000 + $1 * 60)) +0000" GIT_COMMITTER_DATE="$((1750000000 + $1 * 60)) +0000"; }
say() { printf '\n# %s\n' "$1"; }
show() { printf '$ %s\n' "$*"; "$@" 2>&1; }
commit() { echo "$2" >>"$1" && git add "$1" && git commit -qm "$2"; }
clone() { git clone -q -c user.name="$1" -c user.email="$1@example.com" origin.git "$1" 2>/dev/null; }

at 0
git init -q --bare origin.git
clone Ada
cd Ada
git remote set-url origin ../origin.git
gitpeek-check init --native >/dev/null
# With what init wrote left uncommitted, the ids do not change from one release to the next.
git ls-files --others >>.git/info/exclude
commit README 'Start the app'
git push -qu origin main 2>/dev/null
git switch -qc login 2>/dev/null
commit form.js 'Add the login form'
git push -qu origin login 2>/dev/null

say 'Bob adds two commits to the branch that Ada pushed.'
(
  cd .. && clone Bob && cd Bob && git switch -q login
  at 20 && commit session.js 'Fix the expiry check'
  at 48 && commit routes.js 'Validate the redirect target'
  git push -q
)

say 'Ada amends her commit. Her editor fetches in the background, which renews her lease.'
at 60
echo 'Remember me' >remember.js && git add remember.js
git commit -q --amend --no-edit
git fetch -q
echo 'Log in first' >>README

say "Git alone would now let her erase Bob's work."
if show git push --force-with-lease; then
  echo 'The push should have been refused.' >&2
  exit 1
fi

say 'She looks at what is on each side.'
show gitpeek-check status

say 'She follows the hint, and the push goes through.'
show gitpeek-check keep
show git push --force-with-lease

say "Everyone's work is on the remote."
git --no-pager log --format='%h %an: %s' origin/login

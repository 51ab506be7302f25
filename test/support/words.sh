# The vocabulary of the tests' shell scripts.

# commit FILE [TEXT]: add a line to a file.
commit() {
  printf '%b\n' "${2:-$1}" >>"$1"
  git add -- "$1"
  git commit -qm "Edit $1"
}

# edit FILE SED-SCRIPT
edit() {
  sed "$2" "$1" >"$1.new"
  mv "$1.new" "$1"
  git commit -qam "Change $1"
}

amend() {
  echo "$RANDOM" >>afterthought
  git add afterthought
  git commit -q --amend --no-edit
}

# clone NAME [OPTION...]: a clone whose user has that name.
clone() {
  git clone -q -c user.name="$1" -c user.email="$1@example.com" "${@:2}" "file://$WORLD/remote.git" "$WORLD/$1" 2>/dev/null
}

# guard [FOLDER]: install the hooks as they ship.
guard() {
  cp "$PROJECT"/hooks/{pre-push,post-checkout} "${1:-.}/.git/hooks/"
  git -C "${1:-.}" config gitpeek.bin "$PROJECT/dist/gitpeek-check"
}

# bob COMMANDS: run them in the colleague's clone.
bob() { (cd "$WORLD/bob" && eval "$1"); }

bob_pushes() { bob "commit ${1:-theirs}; git push -q"; }

main_moves() { bob "git switch -q main; ${1:-commit trunk}; git push -q; git switch -q -"; }

# project [JSON-FIELDS]: make this folder a JavaScript project.
project() {
  printf '{\n  "name": "app",\n  "private": true%s\n}\n' "${1:+, $1}" >package.json
  printf 'node_modules\n.yarn\n.pnp.*\n' >.gitignore
}

commit_all() {
  git add -A :/
  git commit -qm 'Set up'
}

# The moves of the random model. A piece of work is a word: in a file of its own, or on one of a few
# lines that everyone shares, where it makes conflicts.
# shellcheck source=test/support/words.sh
. "${BASH_SOURCE%/*}/../words.sh"

# piece NUMBER [LINE]
piece() {
  if [ -z "${2-}" ]; then echo "piece$1" >"file$1"; else sed -i.old "s/^line$2:.*/& piece$1/" common && rm common.old; fi
  git add -A
}

unpiece() {
  rm -f "file${1#piece}"
  sed -i.old -E "s/ $1( |\$)/\\1/" common && rm common.old
  git add -A
}

# The pieces that HEAD has and no mainline does.
own_pieces() {
  comm -23 <(pieces_in HEAD) <(pieces_in origin/main origin/develop)
}

pieces_in() { git grep -ho 'piece[0-9]*' "$@" -- | sort -u; }

has_own_commit() { [ -n "$(git rev-list -1 HEAD --not origin/main origin/develop)" ]; }

# settle both|ours: resolves each conflict until Git's operation ends. `both` merges word by word.
settle() {
  local operation
  for _ in {1..60}; do
    if [ -d "$(git rev-parse --git-path rebase-merge)" ]; then operation=rebase
    elif git rev-parse -q --verify MERGE_HEAD >/dev/null; then operation=merge
    elif git rev-parse -q --verify REVERT_HEAD >/dev/null; then operation=revert
    elif git rev-parse -q --verify CHERRY_PICK_HEAD >/dev/null; then operation=cherry-pick
    else git cherry-pick --quit; return 0; fi
    if [ -n "$(git ls-files -u common)" ]; then
      if [ "$1" = ours ]; then git checkout -q --ours common; else merge_words >common; fi
    fi
    git add -A
    git $operation --continue || git commit -q --allow-empty --no-edit || true
  done >/dev/null 2>&1
  return 1
}

merge_words() {
  for stage in 1 2 3; do git show ":$stage:common" | sed "s/^/$stage /"; done | awk '
    $2 ~ /^line/ { if (!($2 in known)) order[lines++] = $2; known[$2]; for (i = 3; i <= NF; i++) has[$1, $2, substr($i, 6)] }
    END { for (l = 0; l < lines; l++) {
      text = line = order[l]
      for (n = 0; n < 200; n++) {
        base = (1, line, n) in has; ours = (2, line, n) in has; theirs = (3, line, n) in has
        if (base ? ours && theirs : ours || theirs) text = text " piece" n
      }
      print text "\n-"
    } }'
}

# shellcheck shell=sh disable=SC2154
# A hook sources this in a subshell. It sets $bin to the program, and passes "hook <name> ...".
# For pre-push those go on with "-- <remote> <url>", and $gitpeek_input has Git's input.

# Several refs are left to the hook, which then starts Node in the plain way.
case ${gitpeek_input-} in *'
'*) return 0 ;; esac

gitpeek_ask() {
  export LC_ALL=C
  export GIT_OPTIONAL_LOCKS=0
  export GIT_NO_REPLACE_OBJECTS=1
  export GIT_GRAFT_FILE=''
  unset GIT_DIFF_OPTS
  export GIT_FLUSH=0
  export GIT_NO_LAZY_FETCH=1
  export GIT_ALLOW_PROTOCOL=none
  [ "$2" != pre-push ] || printf '%s\n' "$gitpeek_input" || return
  printf '\0'
  command git config --list -z && printf '\0' || return
  [ "$2" = pre-push ] || return
  # The new commits. For a ref that is made or deleted, Git rejects the zeros.
  IFS=' ' read -r _ new _ old <<GITPEEK_INPUT
$gitpeek_input
GITPEEK_INPUT
  case $new$old in *[!0-9a-f]*) return ;; esac
  printf '%s\0' "$new" "$old" "$4"
  command git log --date-order --max-count=100 --encoding=UTF-8 --format=%H%x00%T%x00%P%x00%s%x00%aN%x00%aE%x00%aI%x00%cE%x00%ct%x00 --raw -z --no-abbrev --no-color --no-show-signature --no-follow --root --diff-merges=combined --no-renames --ignore-submodules=none --no-relative --stdin --not '--glob=refs/remotes/'"$4"'/*' -- <<GITPEEK_RANGE && printf answered
$new
^$old
GITPEEK_RANGE
}
# Whatever fails is asked again by Node, which explains it. It must not fail the pipe.
{ trap '' PIPE; gitpeek_ask "$@" </dev/null 2>/dev/null || true; } | GITPEEK_ASKED_AHEAD=1 node "$bin" "$@"
exit

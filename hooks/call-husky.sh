# shellcheck shell=sh
# Husky's wrapper starts five programs, so it is called only for a hook that has more than the guard.
gitpeek_has_commands() {
  gitpeek_place=outside
  while read -r gitpeek_line || [ -n "$gitpeek_line" ]; do
    case $gitpeek_place:$gitpeek_line in
      *:gitpeek_earlier=*) return 0 ;;
      *':# >>> gitpeek'*) gitpeek_place=inside ;;
      *':# <<< gitpeek'*) gitpeek_place=outside ;;
      inside:* | outside: | outside:'#'*) ;;
      *) return 0 ;;
    esac
  done <"$1"
  return 1
}
gitpeek_script=${0%/*}/../${0##*/}
if [ -f "${0%/*}/h" ] && [ -f "$gitpeek_script" ] && gitpeek_has_commands "$gitpeek_script"; then (
  # A line of the team's own finds gitpeek-check even without node_modules. A colon would split the
  # entry, and `pwd` spells a Windows drive without one.
  if [ -d .git ]; then kept=.git; else kept=$(cd "$(git rev-parse --git-common-dir)" >/dev/null && pwd); fi
  case $kept in *:*) ;; *) PATH=$PATH:$kept/gitpeek/package/dist ;; esac
  # shellcheck disable=SC1091
  . "${0%/*}/h"
) || exit; fi

# shellcheck shell=sh disable=SC2154,SC3013
# Runs the hook $gitpeek_earlier, and leaves the whole input for the commands that follow.
gitpeek_forward() {
  { [ -f "$gitpeek_earlier" ] && [ -x "$gitpeek_earlier" ] && [ -z "${GITPEEK_PROBE-}" ]; } || return 0
  # That hook may call this one, or be a copy of it.
  case ${GITPEEK_FORWARDED-} in *"<$PWD $gitpeek_earlier>"*) return 0 ;; esac
  [ ! "$gitpeek_earlier" -ef "$0" ] || return 0
  gitpeek_input=$(cat)
  { [ -z "$gitpeek_input" ] || printf '%s\n' "$gitpeek_input"; } | (
    export GITPEEK_FORWARDED="${GITPEEK_FORWARDED-}<$PWD $gitpeek_earlier>"
    # It may ask Git for core.hooksPath to find its own files.
    [ -z "$gitpeek_setting" ] || export GIT_CONFIG_PARAMETERS="${GIT_CONFIG_PARAMETERS:+$GIT_CONFIG_PARAMETERS }$gitpeek_setting"
    exec "$gitpeek_earlier" "$@"
  ) || exit
  [ -z "$gitpeek_input" ] || exec <<GITPEEK_INPUT
$gitpeek_input
GITPEEK_INPUT
}

# shellcheck shell=sh disable=SC2154
# Git ignores husky's folder of stubs, so a new worktree would run no hooks. It gets our blocks alone:
# the team's hooks would fail there for want of node_modules.
gitpeek_equip_worktree() (
  [ ! -f "$gitpeek_stubs/h" ] && mkdir -p "$gitpeek_stubs" || exit
  [ -f "$gitpeek_stubs/.gitignore" ] || printf '*' >"$gitpeek_stubs/.gitignore"
  grep -ls '^# >>> gitpeek' "${0%/*}"/* | while IFS= read -r stub; do
    copy=$gitpeek_stubs/${stub##*/} text='#!/bin/sh'
    # Git LFS installs its hooks during the checkout, before this one runs.
    [ ! -e "$copy" ] || text=$(cat "$copy")
    case $text in *'# >>> gitpeek'*) continue ;; '#!/bin/sh'*) ;; *) continue ;; esac
    printf '%s\n' "$text" | {
      read -r first_line; printf '%s\n' "$first_line"
      sed -n '/^# >>> gitpeek/,/^# <<< gitpeek/p' "$stub"
      while IFS= read -r line; do printf '%s\n' "$line"; done
    } >"$copy"
    chmod +x "$copy"
  done
)
case ${1-} in '' | *[!0]*) ;; *) gitpeek_equip_worktree || true ;; esac

# shellcheck shell=sh
# Husky's init.sh is where users choose their Node, or set HUSKY=0.
gitpeek_startup=${XDG_CONFIG_HOME:-${HOME-}/.config}/husky/init.sh
[ ! -f "$gitpeek_startup" ] || . "$gitpeek_startup"
# A push that a hook makes is judged afresh. One that a dispatcher of version 0.1 has judged is not.
case $PATH in *gitpeek/hooks/../package/dist*) ;; *) unset GITPEEK_RAN ;; esac

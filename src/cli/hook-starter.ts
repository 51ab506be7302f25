// The text of dist/gitpeek-check.sh. While Node starts, it asks Git what an ordinary hook will want to
// know, which spares Node from starting any process. It decides nothing; hook-input.ts reads its output.
import { LIST_CONFIG } from '../git/config';
import { logWithChanges, newest } from '../git/history/commits';
import { NO_LAZY_FETCH } from '../git/objects/cat-file';
import { trackingGlob } from '../git/remote/remotes';
import { GIT_ENVIRONMENT } from '../git/run/runner';
import { shellCommand, shellWord } from '../report/safe';
import { ANSWERED, MOST_COMMITS, STARTER_VARIABLE } from './hook-input';

const variables = Object.entries<string | undefined>({ ...GIT_ENVIRONMENT, ...NO_LAZY_FETCH });
const settings = variables.map(([name, value]) =>
  value === undefined ? `unset ${name}` : `export ${name}=${shellWord(value)}`,
);

const REMOTE = '<remote>';
const { args } = logWithChanges({ from: [], notRefs: trackingGlob(REMOTE) }, newest(MOST_COMMITS));
const log = shellCommand([['command', 'git', ...args]]).replace(REMOTE, () => `'"$4"'`);

export const HOOK_STARTER = `# shellcheck shell=sh disable=SC2154
# A hook sources this in a subshell. It sets $bin to the program, and passes "hook <name> ...".
# For pre-push those go on with "-- <remote> <url>", and $gitpeek_input has Git's input.

# Several refs are left to the hook, which then starts Node in the plain way.
case \${gitpeek_input-} in *'
'*) return 0 ;; esac

gitpeek_ask() {
  ${settings.join('\n  ')}
  [ "$2" != pre-push ] || printf '%s\\n' "$gitpeek_input" || return
  printf '\\0'
  ${shellCommand([['command', 'git', ...LIST_CONFIG]])} && printf '\\0' || return
  [ "$2" = pre-push ] || return
  # The new commits. For a ref that is made or deleted, Git rejects the zeros.
  IFS=' ' read -r _ new _ old <<GITPEEK_INPUT
$gitpeek_input
GITPEEK_INPUT
  case $new$old in *[!0-9a-f]*) return ;; esac
  printf '%s\\0' "$new" "$old" "$4"
  ${log} <<GITPEEK_RANGE && printf ${ANSWERED}
$new
^$old
GITPEEK_RANGE
}
# Whatever fails is asked again by Node, which explains it. It must not fail the pipe.
{ trap '' PIPE; gitpeek_ask "$@" </dev/null 2>/dev/null || true; } | ${STARTER_VARIABLE}=1 node "$bin" "$@"
exit
`;

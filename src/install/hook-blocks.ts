import { readFileSync } from 'node:fs';
import { packageFile } from '../support/self';
import { block, blockIn } from './block';
import { asBytes } from './disk';

export const HOOKS = ['pre-push', 'post-checkout'] as const;
export type HookName = (typeof HOOKS)[number];

const USUAL_LOCATION = 'node_modules/gitpeek-check';

/**
 * The block of hooks/<name>, looking for the package where this project has it. Without a location
 * it does not look in the work tree at all, where a stranger's branch could put a program.
 */
export function guardBlock(hook: HookName, location: string | undefined): string {
  const template = blockIn(readFileSync(packageFile('hooks', hook), 'utf8'));
  if (location !== undefined) return asBytes(template.replace(USUAL_LOCATION, () => location));
  return template
    .replace(/^.*find_in.*\n/gm, '')
    .replace(/# This work tree's copy, .*/, '# The copy that ran init, or one on PATH.');
}

/** Runs a hook that was there before us, with the same arguments and input. `path` is sh text. */
export function forwardingLines(path: string): string[] {
  return [
    '# The hook that was here before keeps running.',
    `gitpeek_earlier=${path}`,
    'if [ -x "$gitpeek_earlier" ] && [ -z "${GITPEEK_PROBE-}" ]; then',
    '  gitpeek_input=$(cat)',
    '  { [ -z "$gitpeek_input" ] || printf \'%s\\n\' "$gitpeek_input"; } | "$gitpeek_earlier" "$@" || exit',
    '  [ -z "$gitpeek_input" ] || exec <<GITPEEK_INPUT',
    '$gitpeek_input',
    'GITPEEK_INPUT',
    'fi',
  ];
}

export function withForwarding(guard: string, path: string): string {
  const [begin = '', ...rest] = guard.trimEnd().split('\n');
  return block([...rest.slice(0, -1), ...forwardingLines(path)]).replace(/^.*/, () => begin);
}

import { readFileSync } from 'node:fs';
import { shellWord } from '../report/safe';
import { packageFile } from '../support/self';
import { block, blockIn } from './block';
import { asBytes } from './disk';

export const HOOKS = ['pre-push', 'post-checkout'] as const;
export type HookName = (typeof HOOKS)[number];

export function template(name: HookName | 'dispatcher'): string {
  return readFileSync(packageFile('hooks', name), 'utf8');
}

/**
 * The block of hooks/<name>, looking for the package where this project has it. Without a location it
 * does not look in the work tree, where a stranger's branch could put a program, but in `folders`.
 */
export function guardBlock(
  hook: HookName,
  location: string | undefined,
  folders: readonly string[] = [],
): string {
  const kept = '"$git"/gitpeek/package';
  const copies =
    location === undefined
      ? [...folders.map(shellWord), kept]
      : [location, kept, `"$git"/../${location}`];
  return asBytes(
    blockIn(template(hook)).replace(/(?<=for copy in ).*?(?=;)/, () => copies.join(' ')),
  );
}

/** Adds a call of the hook that was there before us, with the same arguments and input. `path` is sh text. */
export function withForwarding(guard: string, path: string): string {
  const [begin = '', ...rest] = guard.trimEnd().split('\n');
  return block([
    ...rest.slice(0, -1),
    '# The hook that was here before keeps running.',
    `gitpeek_earlier=${path}`,
    'if [ -x "$gitpeek_earlier" ] && [ -z "${GITPEEK_PROBE-}" ]; then',
    '  gitpeek_input=$(cat)',
    '  { [ -z "$gitpeek_input" ] || printf \'%s\\n\' "$gitpeek_input"; } | "$gitpeek_earlier" "$@" || exit',
    '  [ -z "$gitpeek_input" ] || exec <<GITPEEK_INPUT',
    '$gitpeek_input',
    'GITPEEK_INPUT',
    'fi',
  ]).replace(/^.*/, () => begin);
}

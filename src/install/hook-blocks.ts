// The sh that goes into hooks, put together from the files of hooks/.
import { readFileSync } from 'node:fs';
import { shellWord } from '../report/safe';
import { packageFile } from '../support/self';
import { blockIn } from './block';
import { asBytes } from './disk';

export const HOOKS = ['pre-push', 'post-checkout'] as const;
export type HookName = (typeof HOOKS)[number];

type Snippet = 'before-guard' | 'call-husky' | 'configured' | 'forward' | 'new-worktree';

export function isGuardedHook(name: string): name is HookName {
  return HOOKS.some((hook) => hook === name);
}

/** The lines of hooks/<name>.sh, less those that are meant for ShellCheck. */
export function snippet(name: Snippet): string[] {
  const lines = readFileSync(packageFile('hooks', `${name}.sh`), 'utf8')
    .trimEnd()
    .split('\n');
  return lines.filter((line) => !line.includes('# shellcheck'));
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
  const template = blockIn(readFileSync(packageFile('hooks', hook), 'utf8'));
  return asBytes(template.replace(/(?<=for copy in ).*?(?=;)/, () => copies.join(' ')));
}

/**
 * Calls the hook at `path`, which is sh text, through the `forward` snippet. That hook is told that
 * core.hooksPath is still `hooksPath`, in the form in which Git passes on `-c`.
 */
export function forwardingCall(path: string, hooksPath?: string): string {
  const setting =
    hooksPath === undefined ? '' : `'core.hooksPath=${hooksPath.replaceAll("'", `'\\''`)}'`;
  // The dispatchers of version 0.1 look for a line that starts so.
  return asBytes(
    `gitpeek_earlier=${path} gitpeek_setting=${shellWord(setting)}; gitpeek_forward "$@"`,
  );
}

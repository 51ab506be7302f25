// What we put into the stubs that husky 9 generates in `.husky/_`.
import { shellWord } from '../report/safe';
import { block, linesOf } from './block';
import { asBytes } from './disk';
import type { EarlierFolder } from './earlier-hooks';
import { forwardingCall, guardBlock, isGuardedHook, snippet, type HookName } from './hook-blocks';

export interface StubSettings {
  /** The value of core.hooksPath that names the stubs. */
  hooksPath: string;
  /** Where the project has the package. */
  location: string | undefined;
}

/** The guard, then the hooks that ran before husky came, then the team's hook. */
export function stubBlock(
  hook: string,
  settings: StubSettings,
  forwardsTo: readonly EarlierFolder[],
  callsHusky: boolean,
): string {
  return block([
    '# Each install of the project rewrites this block.',
    ...(isGuardedHook(hook) ? guardLines(hook, settings) : []),
    ...(forwardsTo.length > 0 ? forwardingLines(hook, forwardsTo) : []),
    ...(callsHusky ? snippet('call-husky') : []),
  ]);
}

function guardLines(hook: HookName, { hooksPath, location }: StubSettings): string[] {
  const newWorktree = [
    asBytes(`gitpeek_stubs=${shellWord(hooksPath)}`),
    ...snippet('new-worktree'),
  ];
  return [
    ...(hook === 'post-checkout' ? newWorktree : []),
    ...snippet('before-guard'),
    ...linesOf(guardBlock(hook, location)),
    '# The block in the committed hook stands down.',
    `export GITPEEK_RAN="${hook} $PWD"`,
  ];
}

function forwardingLines(hook: string, folders: readonly EarlierFolder[]): string[] {
  return [
    ...snippet('forward'),
    'if [ -d .git ]; then gitpeek_git=.git; else gitpeek_git=$(git rev-parse --git-common-dir); fi',
    ...folders.map(({ word, hooksPath }) => forwardingCall(`${word}/${hook}`, hooksPath)),
  ];
}

// Git 2.54 and later also run the hooks that their configuration names, whatever core.hooksPath says.
import { existsSync } from 'node:fs';
import { askVersion } from '../git/run/version';
import { statePath } from '../state/store';
import { globalCopies } from '../support/self';
import { guardBlock, HOOKS, snippet, type HookName } from './hook-blocks';
import { lefthookConfig } from './lefthook';
import type { Place, Plan, Scope } from './plan';
import type { Project } from './project';

export function hasConfiguredHooks(version: string): boolean {
  return version.localeCompare('2.54', 'en', { numeric: true }) >= 0;
}

/** The command that Git runs here: the clone's, or else that of `init --global`. */
export async function configuredCommand(
  { git, config }: Place,
  hook: HookName,
): Promise<string | undefined> {
  const isOn =
    config.get(hookKey(hook, 'event')) === hook &&
    config.flag(hookKey(hook, 'enabled')) !== false &&
    hasConfiguredHooks(await askVersion(git));
  return isOn ? config.get(hookKey(hook, 'command')) : undefined;
}

/** Guards the clone whatever becomes of the files in its hooks folder. */
export async function planCloneHooks(plan: Plan, project: Project | undefined): Promise<void> {
  const { repo } = plan;
  // Lefthook's job would judge a second time: on Windows, it cannot learn that a push has been judged.
  if (process.platform === 'win32' && lefthookConfig(repo.root) !== undefined) return;
  // A container may share the clone with a Git of another age.
  const isInstalled = existsSync(statePath(repo, 'pre-push'));
  if (!isInstalled && !hasConfiguredHooks(await askVersion(repo.git))) return;
  for (const hook of HOOKS) {
    const guard = guardBlock(hook, project?.location, globalCopies());
    writeScript(plan, hook, statePath(repo, hook), guard);
    register(plan, hook, cloneCommand(hook), 'local');
  }
}

export function unplanCloneHooks(plan: Plan): void {
  for (const hook of HOOKS) {
    unregister(plan, hook, 'local');
    plan.remove(statePath(plan.repo, hook));
  }
}

/** It names no place, so the clone may move. Git appends the hook's arguments. */
export function cloneCommand(hook: HookName): string {
  return [
    'GITPEEK_PID=$PPID dir=.git',
    '[ -d .git ] || dir=$(git rev-parse --git-common-dir)',
    `[ ! -f "$dir/gitpeek/${hook}" ] || . "$dir/gitpeek/${hook}"`,
  ].join('; ');
}

export function writeScript(plan: Plan<Place>, hook: HookName, path: string, guard: string): void {
  plan.write(
    path,
    [`hook=${hook}`, ...snippet('configured'), guard].join('\n'),
    'run gitpeek-check',
  );
}

export function register(plan: Plan<Place>, hook: HookName, command: string, scope: Scope): void {
  // The command first: Git refuses an event that has none.
  const settings = { [hookKey(hook, 'command')]: command, [hookKey(hook, 'event')]: hook };
  plan.setAll(`hook.gitpeek-${hook}`, settings, scope);
}

export function unregister(plan: Plan<Place>, hook: HookName, scope: Scope): void {
  plan.unset(hookKey(hook, 'event'), scope);
  plan.unset(hookKey(hook, 'command'), scope);
}

/** A clone's entry has the name of the global one, so that Git runs it in place of that. */
function hookKey(hook: HookName, setting: 'command' | 'event' | 'enabled'): string {
  return `hook.gitpeek-${hook}.${setting}`;
}

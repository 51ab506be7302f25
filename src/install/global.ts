// Git 2.54 and later run hooks that its configuration names, whatever core.hooksPath says.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { GitConfig } from '../git/config';
import { Git } from '../git/runner';
import { askVersion } from '../git/version';
import { shellWord } from '../report/safe';
import { UserError } from '../support/errors';
import { globalCopies, NAME } from '../support/self';
import { guardBlock, HOOKS, type HookName } from './hook-blocks';
import { keepCopy } from './kept-copy';
import { Plan, type Place } from './plan';

/** The command of `init --global`, if Git runs it in this repository. */
export async function globalCommand(
  { git, config }: Place,
  hook: HookName,
): Promise<string | undefined> {
  const isOn =
    config.get(globalKey(hook, 'event')) === hook &&
    config.flag(globalKey(hook, 'enabled')) !== false &&
    hasConfiguredHooks(await askVersion(git));
  return isOn ? config.get(globalKey(hook, 'command')) : undefined;
}

export async function planGlobalInit(): Promise<Plan<Place>> {
  const plan = await globalPlan();
  const version = await askVersion(plan.repo.git);
  if (!hasConfiguredHooks(version)) {
    throw new UserError(
      `--global needs Git 2.54 or later, and this is Git ${version}; nothing was changed`,
      ['Install a newer Git, or run init in each repository.'],
    );
  }
  const copy = join(dataFolder(), 'package');
  keepCopy(plan, copy);
  for (const hook of HOOKS) {
    const path = join(dataFolder(), hook);
    const script = standDown(hook) + guardBlock(hook, undefined, [...globalCopies(), copy]);
    plan.write(path, script, 'run gitpeek-check');
    // Git appends the arguments. A checkout must not fail, even on a machine that lacks the script.
    const ending = hook === 'post-checkout' ? ' "$@" || :' : '';
    // The command first: Git refuses an event that has none.
    plan.set(
      globalKey(hook, 'command'),
      `GITPEEK_PID=$PPID sh ${shellWord(path)}${ending}`,
      'global',
    );
    plan.set(globalKey(hook, 'event'), hook, 'global');
  }
  return plan;
}

export async function planGlobalUninstall(): Promise<Plan<Place>> {
  const plan = await globalPlan();
  for (const hook of HOOKS) {
    plan.unset(globalKey(hook, 'event'), 'global');
    plan.unset(globalKey(hook, 'command'), 'global');
  }
  plan.remove(dataFolder());
  return plan;
}

function globalKey(hook: HookName, setting: 'command' | 'event' | 'enabled'): string {
  return `hook.gitpeek-${hook}.${setting}`;
}

function hasConfiguredHooks(version: string): boolean {
  return version.localeCompare('2.54', 'en', { numeric: true }) >= 0;
}

/** A repository whose hook starts with the guard is left to its own copy. */
function standDown(hook: HookName): string {
  return `own=$(git rev-parse --git-path hooks/${hook})
[ -x "$own" ] && { read -r _; read -r line; } <"$own" &&
  case $line in '# >>> gitpeek-check'* | '# gitpeek-check dispatcher'*) exit 0 ;; esac
unset GITPEEK_RAN
`;
}

async function globalPlan(): Promise<Plan<Place>> {
  const git = new Git();
  // Git fails if there is no global file yet.
  const listing = await git.text(['config', '--global', '--list', '-z'], { exitCodes: [0, 128] });
  return new Plan({ git, config: new GitConfig(listing), root: undefined });
}

function dataFolder(): string {
  const { XDG_DATA_HOME = '' } = process.env;
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), NAME);
}

// `init --global`: configured hooks for all of the user's repositories.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { GitConfig } from '../git/config';
import { Git } from '../git/run/runner';
import { askVersion } from '../git/run/version';
import { shellWord } from '../report/safe';
import { UserError } from '../support/errors';
import { globalCopies, NAME } from '../support/self';
import { hasConfiguredHooks, register, unregister, writeScript } from './configured-hooks';
import { guardBlock, HOOKS } from './hook-blocks';
import { keepCopy } from './kept-copy';
import { Plan, type Place } from './plan';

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
    writeScript(plan, hook, path, guardBlock(hook, undefined, [...globalCopies(), copy]));
    // Git appends the arguments. A checkout must not fail, even on a machine that lacks the script.
    const ending = hook === 'post-checkout' ? ' "$@" || :' : '';
    register(plan, hook, `GITPEEK_PID=$PPID sh ${shellWord(path)}${ending}`, 'global');
  }
  return plan;
}

export async function planGlobalUninstall(): Promise<Plan<Place>> {
  const plan = await globalPlan();
  for (const hook of HOOKS) unregister(plan, hook, 'global');
  plan.remove(dataFolder());
  return plan;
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

// Version 0.1 could point core.hooksPath at dispatchers of its own, through an `include.path`.
// This gives Git back, and saves what other tools have written into that folder meanwhile.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { statePath } from '../state/store';
import { readIfPossible } from '../support/files';
import { lstatIfPresent, namesIn, readBytes, writeBytes } from './disk';
import { folderBeforeHusky, movedHooksFolder } from './earlier-hooks';
import {
  activeHooksFolder,
  activeHuskyFolder,
  defaultHooksFolder,
  isDispatchersPath,
  isHookName,
  isShared,
} from './hooks-folder';
import { canMove, moveHook } from './move-hook';
import { Plan } from './plan';
import { openWorkTree, type WorkTree } from './work-tree';

const INCLUDE = 'gitpeek/hooks/config';
const SUPPORT_FILE =
  /^((relative\.|absolute\.)?config|folder|displaced|(pre-push|post-checkout)\.guard)$/;
const DISPATCHER = /^# gitpeek-check dispatcher[^]*?^\[ ! -x "\$next" \] \|\| exec .*\n?/m;

/** Plans a change that is meant for a clone without dispatchers, and first removes any that there are. */
export async function planAfterMigration(
  repo: WorkTree,
  planChange: (plan: Plan) => Promise<void>,
): Promise<Plan> {
  const planOn = async (state: WorkTree): Promise<Plan> => {
    const plan = new Plan(state);
    await planChange(plan);
    return plan;
  };
  const migration = planMigration(repo);
  // Planned even now, so that whatever it would refuse is refused before anything changes.
  const change = await planOn(repo);
  if (migration.descriptions.length === 0) return change;
  migration.continueWith(change, async () => planOn(await openWorkTree(repo.git)));
  return migration;
}

/** Whether the dispatchers note that husky came with us. */
export function dispatchersBroughtHusky(repo: WorkTree): boolean {
  return existsSync(statePath(repo, 'hooks', 'displaced'));
}

/** The names of the files that other tools have written, or added to, in the dispatchers' folder. */
export function othersAmongDispatchers(repo: WorkTree): string[] {
  const folder = statePath(repo, 'hooks');
  const isDispatcherAlone = (name: string): boolean =>
    /^#!.*\s*$/.test(withoutDispatcher(join(folder, name)) ?? '');
  return namesIn(folder).filter((name) => !SUPPORT_FILE.test(name) && !isDispatcherAlone(name));
}

function planMigration(repo: WorkTree): Plan {
  const plan = new Plan(repo);
  const folder = statePath(repo, 'hooks');
  for (const name of othersAmongDispatchers(repo)) planRescue(plan, join(folder, name), name);
  plan.unset('include.path', 'local', INCLUDE);
  plan.remove(folder);
  return plan;
}

/** Moves a file of another tool to where that tool would have put it, or else into a folder of ours. */
function planRescue(plan: Plan, path: string, name: string): void {
  const { repo } = plan;
  const folder = rightfulFolder(repo);
  const place = folder === undefined ? undefined : join(folder, name);
  const target =
    place !== undefined && (canMove(path, place) || makeRoom(plan, place)) ? place : undefined;
  const to = target ?? join(movedHooksFolder(repo).path, name);
  // Husky's stubs forward to our folder, but no other hooks do.
  if (target === undefined && activeHuskyFolder(repo) === undefined && isHookName(name)) {
    plan.notes.push(
      `${plan.show(to)} no longer runs; call it from ${plan.show(join(activeHooksFolder(repo), name))}.`,
    );
  }
  plan.add(`move another tool's ${plan.show(path)} to ${plan.show(to)}`, [path, to], () => {
    const rest = withoutDispatcher(path);
    if (rest !== undefined) writeBytes(path, rest);
    moveHook(path, to);
  });
}

/** A hook in Git's own folder has not run since a tool replaced the dispatcher that called it. */
function makeRoom(plan: Plan, path: string): boolean {
  const { repo } = plan;
  const old = `${path}.old`;
  const wasOff =
    isDispatchersPath(repo.config.get('core.hookspath')) &&
    activeHooksFolder(repo) === defaultHooksFolder(repo);
  if (!wasOff || lstatIfPresent(old)) return false;
  plan.add(`rename ${plan.show(path)}, which did not run, to ${plan.show(old)}`, [path], () => {
    renameSync(path, old);
  });
  return true;
}

/** The folder of this clone alone whose hooks go on running. Husky's own would be overwritten. */
function rightfulFolder(repo: WorkTree): string | undefined {
  const husky = activeHuskyFolder(repo);
  if (husky !== undefined && !dispatchersBroughtHusky(repo)) return undefined;
  const folder = husky ? folderBeforeHusky(repo, husky).path : activeHooksFolder(repo);
  return isShared(repo, folder) ? undefined : folder;
}

/** What a tool has added to a dispatcher, with its first line; undefined for any other file. */
function withoutDispatcher(path: string): string | undefined {
  const hasDispatcher =
    lstatIfPresent(path)?.isFile() && DISPATCHER.test(readIfPossible(path) ?? '');
  return hasDispatcher ? readBytes(path)?.replace(DISPATCHER, '') : undefined;
}

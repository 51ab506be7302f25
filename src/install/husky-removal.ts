import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defaultRemoteName } from '../git/remote/remotes';
import { readIfPossible } from '../support/files';
import { namesIn, posixRelative, removeIfEmpty } from './disk';
import { folderBeforeHusky, movedHooksFolder, REPLACED_HOOKS_PATH } from './earlier-hooks';
import { HOOKS, isGuardedHook } from './hook-blocks';
import { otherHooksIn } from './hook-files';
import {
  activeHooksFolder,
  activeHuskyFolder,
  isCommitted,
  isHookName,
  isShared,
} from './hooks-folder';
import { hasTeamHooks, huskyHooksPath, removeHuskyFiles } from './husky';
import { canMove, moveHook } from './move-hook';
import type { Plan } from './plan';
import { isLeftOut } from './sparse';
import { HUSKY_STUB, isHuskyStub, removeIfUnused, stubFolders, unplanStubs } from './stubs';
import type { WorkTree } from './work-tree';

/** If husky came with us, it leaves with us, unless the project has come to use it. */
export async function unplanHusky(plan: Plan, husky: string, broughtHusky: boolean): Promise<void> {
  const { repo } = plan;
  const folders = await stubFolders(repo, huskyHooksPath(repo.root, husky));
  for (const folder of folders) unplanStubs(plan, folder);
  const isActive = activeHuskyFolder(repo) === husky;
  const earlier = folderBeforeHusky(repo, husky).path;
  const isLeft = isCommitted(repo, husky) && (await isLeftOut(plan, husky));
  const moved = movedHooksFolder(repo).path;

  const isUsed = isLeft || hasTeamHooks(husky) || (await hasHooksOnDefaultBranch(repo, husky));

  if (broughtHusky && !isUsed) {
    if (isActive) restoreHooksPath(plan);
    for (const folder of folders.filter((one) => existsSync(one))) {
      plan.add(`remove husky's files from ${plan.show(folder)}`, [folder], () => {
        removeHuskyFiles(folder);
        // Hooks in a folder that Git has left are not switched back on.
        if (isActive) handOver(plan, folder, earlier);
        removeIfUnused(folder);
      });
    }
  } else if (broughtHusky && isActive) {
    plan.notes.push(
      `${plan.show(husky)} has other hooks, so husky stays on here. For other clones, add husky and a "prepare" script.`,
    );
    const stopped = otherHooksIn(earlier).join(', ');
    if (stopped) {
      plan.notes.push(`It keeps the hooks in ${plan.show(earlier)} from running: ${stopped}.`);
    }
  }
  plan.unset(REPLACED_HOOKS_PATH, 'local');
  if (!existsSync(moved)) return;
  plan.add(`hand back the other tools' hooks in ${plan.show(moved)}`, [moved], () => {
    const stubs = join(husky, '_');
    if (isActive && existsSync(join(stubs, 'h'))) handOverToHusky(plan, moved, stubs);
    else handOver(plan, moved, isActive ? earlier : activeHooksFolder(repo));
    removeIfEmpty(moved);
  });
}

/** The branch that is checked out may be older than the team's hooks. */
async function hasHooksOnDefaultBranch(repo: WorkTree, husky: string): Promise<boolean> {
  const { git, config, root } = repo;
  const hasOwnHooks = HOOKS.some((hook) => existsSync(join(husky, hook)));
  if (hasOwnHooks || !isCommitted(repo, husky)) return false;
  const folder = `refs/remotes/${defaultRemoteName(config) ?? ''}/HEAD:${posixRelative(root, husky)}`;
  // Git fails if there is no such branch or folder.
  const names = await git.lines(['ls-tree', '--name-only', folder], { exitCodes: [0, 128] });
  return names.some((name) => isHookName(name) && !isGuardedHook(name));
}

function restoreHooksPath(plan: Plan): void {
  const replaced = plan.repo.localConfig.get(REPLACED_HOOKS_PATH.toLowerCase());
  if (replaced === undefined) plan.unset('core.hooksPath', 'local');
  else plan.set('core.hooksPath', replaced, 'local');
}

/** Moves the files of other tools to the folder whose hooks Git will run, wherever there is room. */
function handOver(plan: Plan, from: string, to: string): void {
  moveWhere(plan, from, to, (name) => canMove(join(from, name), join(to, name)));
}

/** A stub has nothing to do while the team has no hook of its name. */
function handOverToHusky(plan: Plan, from: string, stubs: string): void {
  const isIdle = (name: string): boolean =>
    isHuskyStub(readIfPossible(join(stubs, name)) ?? HUSKY_STUB) &&
    !existsSync(join(dirname(stubs), name));
  moveWhere(plan, from, stubs, isIdle);
}

function moveWhere(plan: Plan, from: string, to: string, hasRoom: (name: string) => boolean): void {
  for (const name of namesIn(from).filter((one) => one !== '.gitignore')) {
    if (!isShared(plan.repo, to) && hasRoom(name)) {
      moveHook(join(from, name), join(to, name));
    } else {
      plan.notes.push(
        `${plan.show(join(from, name))} no longer runs; to keep it, call it from ${plan.show(to)}.`,
      );
    }
  }
}

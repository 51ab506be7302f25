import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listWorktrees } from '../git/worktrees';
import { present, unique } from '../support/collections';
import { readIfPossible } from '../support/files';
import { hasBlock } from './block';
import { posixRelative, removeIfEmpty } from './disk';
import { unplanDispatchers } from './dispatchers';
import { HOOKS } from './hook-blocks';
import { earlierHooks, hasOtherCommands, removeFromHook } from './hook-files';
import { activeHooksFolder, activeHuskyFolder, defaultHooksFolder } from './hooks-folder';
import { keptCopy } from './kept-copy';
import { lefthookConfig, unplanLefthook } from './lefthook';
import { forgetLineFeeds } from './line-endings';
import { isCommitted, isShared } from './native';
import { lastHookPath } from './once';
import { hasInstallStep, huskyFolder, removeInstallStep, setsUpHooks } from './package-script';
import { Plan, type WorkTree } from './plan';
import { findProject, readPackage } from './project';
import { isLeftOut } from './sparse';

export async function planUninstall(repo: WorkTree, sharedHooks: boolean): Promise<Plan> {
  const plan = new Plan(repo);
  const project = findProject(repo.root);
  const husky = activeHuskyFolder(repo) ?? (project && huskyFolder(project, repo.root));
  const folders = unique(
    present([
      husky,
      activeHuskyFolder(repo) ? undefined : activeHooksFolder(repo),
      defaultHooksFolder(repo),
    ]),
  );

  for (const folder of folders) {
    const paths = HOOKS.flatMap((hook) => [join(folder, hook), join(folder, `${hook}.legacy`)]);
    if (!paths.some((path) => hasBlock(readIfPossible(path)))) continue;
    if (isShared(repo, folder) && !sharedHooks) {
      plan.notes.push(
        `The hooks in ${folder} may guard other repositories too; --shared-hooks removes them.`,
      );
      continue;
    }
    for (const path of paths) removeFromHook(plan, path);
    forgetLineFeeds(plan, folder);
  }

  const lefthook = lefthookConfig(repo.root);
  if (lefthook !== undefined) unplanLefthook(plan, lefthook);
  if (husky !== undefined) {
    const beside = existsSync(join(dirname(husky), 'package.json'))
      ? [readPackage(dirname(husky))]
      : [];
    const owner = [...(project?.family ?? []), ...beside].find(hasInstallStep);
    const isLeft = isCommitted(repo, husky) && (await isLeftOut(plan, husky));
    if (owner) removeInstallStep(plan, owner);
    if (owner && !isLeft && !(project && setsUpHooks(project, repo.root))) {
      await retireHusky(plan, husky);
    }
  }
  unplanDispatchers(plan);
  plan.remove(keptCopy(repo));
  plan.remove(lastHookPath(repo));
  const shared = isShared(repo, activeHooksFolder(repo));
  // Shared hooks that stay still need to find the program.
  if (sharedHooks || !shared) plan.unset('gitpeek.bin', shared ? 'global' : 'local');
  return plan;
}

/** Husky came with us, so it leaves with us, unless the project has come to use it. */
async function retireHusky(plan: Plan, folder: string): Promise<void> {
  const { repo } = plan;
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const isTheirs = (name: string): boolean => name !== '_' && hasOtherCommands(join(folder, name));
  if (names.some(isTheirs)) {
    plan.notes.push(
      `${plan.show(folder)} has other hooks, so husky stays on here. For other clones, add husky and a "prepare" script.`,
    );
    const stopped = earlierHooks(repo).join(', ');
    if (stopped) {
      plan.notes.push(`It keeps the hooks of Git's own folder from running: ${stopped}.`);
    }
    return;
  }
  if (activeHuskyFolder(repo) === folder) plan.unset('core.hooksPath', 'local');
  for (const { path } of await listWorktrees(repo.git)) {
    plan.remove(join(path, posixRelative(repo.root, folder), '_'));
  }
  if (names.length === 0) return;
  plan.add(`remove the empty ${plan.show(folder)}`, [], () => {
    removeIfEmpty(folder);
  });
}

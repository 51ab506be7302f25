import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { present, unique } from '../support/collections';
import { readIfPossible } from '../support/files';
import { hasBlock } from './block';
import { unplanCloneHooks } from './configured-hooks';
import { HOOKS } from './hook-blocks';
import { removeFromHook } from './hook-files';
import { activeHooksFolder, activeHuskyFolder, defaultHooksFolder, isShared } from './hooks-folder';
import { unplanHusky } from './husky-removal';
import { keptCopy } from './kept-copy';
import { lefthookConfig, unplanLefthook } from './lefthook';
import { forgetLineFeeds } from './line-endings';
import { dispatchersBroughtHusky, planAfterMigration } from './migration';
import { lastHookPath } from './once';
import { hasInstallStep, huskyFolder, removeInstallStep, setsUpHooks } from './package-script';
import type { Plan } from './plan';
import { findProject, readPackage, type Package, type Project } from './project';
import { stubsForward } from './stubs';
import type { WorkTree } from './work-tree';

export async function planUninstall(repo: WorkTree, sharedHooks: boolean): Promise<Plan> {
  const project = findProject(repo);
  const husky =
    activeHuskyFolder(repo) ??
    (project ? huskyFolder(project, repo.root) : join(repo.root, '.husky'));
  const withStep = packagesWithStep(project, husky);
  // An older branch has no install step, but the stubs still show who brought husky.
  const broughtHusky =
    !(project && setsUpHooks(project, repo.root)) &&
    (withStep.length > 0 || stubsForward(join(husky, '_')) || dispatchersBroughtHusky(repo));

  return planAfterMigration(repo, async (plan) => {
    removeBlocks(plan, husky, sharedHooks);
    const lefthook = lefthookConfig(repo.root);
    if (lefthook !== undefined) unplanLefthook(plan, lefthook);
    for (const owner of withStep) removeInstallStep(plan, owner);
    await unplanHusky(plan, husky, broughtHusky);
    unplanCloneHooks(plan);
    plan.remove(keptCopy(repo));
    plan.remove(lastHookPath(repo));
    const shared = isShared(repo, activeHooksFolder(repo));
    plan.unset('gitpeek.bin', 'local');
    // Shared hooks that stay still need to find the program.
    if (shared && sharedHooks) plan.unset('gitpeek.bin', 'global');
  });
}

function packagesWithStep(project: Project | undefined, husky: string): Package[] {
  const family = project?.family ?? [];
  const beside = dirname(husky);
  const isElsewhere =
    existsSync(join(beside, 'package.json')) && !family.some(({ folder }) => folder === beside);
  return [...family, ...(isElsewhere ? [readPackage(beside)] : [])].filter(hasInstallStep);
}

function removeBlocks(plan: Plan, husky: string, sharedHooks: boolean): void {
  const { repo } = plan;
  const active = activeHuskyFolder(repo) ? undefined : activeHooksFolder(repo);
  for (const folder of unique(present([husky, active, defaultHooksFolder(repo)]))) {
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
}

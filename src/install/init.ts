import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../support/errors';
import { binPath, NAME } from '../support/self';
import { planCloneHooks } from './configured-hooks';
import { HOOKS } from './hook-blocks';
import {
  activeHooksFolder,
  activeHuskyFolder,
  defaultHooksFolder,
  hooksPaths,
  isCommitted,
  isShared,
} from './hooks-folder';
import { planHusky } from './husky';
import { keepCopy, keptCopy } from './kept-copy';
import { lefthookConfig, planLefthook } from './lefthook';
import { planAfterMigration } from './migration';
import { isPreCommits, planNative } from './native';
import { huskyFolder, setsUpHooks } from './package-script';
import type { Plan } from './plan';
import { dependsOn, findProject, type Project } from './project';
import { planPolicy } from './starter-policy';
import type { WorkTree } from './work-tree';

export interface InitOptions {
  native: boolean;
  sharedHooks: boolean;
}

/** They rewrite Git's hooks folder at every install, and would erase the guard unnoticed. */
const UNSUPPORTED_MANAGERS = ['simple-git-hooks', 'yorkie', 'ghooks'];

export function planInit(repo: WorkTree, options: InitOptions): Promise<Plan> {
  return planAfterMigration(repo, (plan) => planGuard(plan, options));
}

async function planGuard(plan: Plan, options: InitOptions): Promise<void> {
  const { repo } = plan;
  // Hooks that other repositories run cannot depend on this one's packages.
  const shared = options.sharedHooks && isShared(repo, activeHooksFolder(repo));
  const project = shared ? undefined : findProject(repo);
  // This path is one machine's, so it goes into Git's configuration and never into a shared hook.
  if (shared) plan.set('gitpeek.bin', binPath(), 'global');
  else keepCopy(plan, keptCopy(repo));
  const isForEveryone = await planHooks(plan, project, options);
  if (!shared) await planCloneHooks(plan, project);
  await planPolicy(plan, project);
  if (isForEveryone && !(project && dependsOn(project, NAME))) {
    plan.notes.push(
      `Everyone who gets these hooks needs ${NAME}, and no package.json here lists it: add it, or use init --native.`,
    );
  }
}

/** Returns whether the hooks are files to commit. */
async function planHooks(
  plan: Plan,
  project: Project | undefined,
  options: InitOptions,
): Promise<boolean> {
  const { repo } = plan;
  const folder = activeHooksFolder(repo);
  const husky = activeHuskyFolder(repo);
  const lefthook = lefthookConfig(repo.root);
  if (options.native && (husky ?? lefthook) !== undefined) {
    const manager = husky === undefined ? 'lefthook' : 'husky';
    throw new UserError(
      `${manager} manages the hooks here and would undo --native; nothing was changed`,
      [`Run init without --native to install through ${manager}.`],
    );
  }
  if (isShared(repo, folder) && !options.sharedHooks) {
    throw new UserError(
      `Git runs the hooks in ${folder}, which other repositories may use too; nothing was changed`,
      [
        'To guard all of them: init --native --shared-hooks',
        'To give this one hooks of its own, and switch those off here: git config core.hooksPath .githooks, then init',
      ],
    );
  }

  if (husky !== undefined) {
    await planHusky(plan, project, husky);
  } else if (lefthook !== undefined) {
    await planLefthook(plan, project, lefthook);
  } else if (project && !options.native && suitsHusky(repo, project)) {
    await planHusky(plan, project, huskyFolder(project, repo.root));
  } else {
    await planNative(plan, project, folder);
    return isCommitted(repo, folder);
  }
  return true;
}

/** Husky takes over core.hooksPath, so it is brought in only where nothing else relies on that. */
function suitsHusky(repo: WorkTree, project: Project): boolean {
  if (hooksPaths(repo).length > 0) return false;
  const manager = UNSUPPORTED_MANAGERS.find((name) =>
    project.family.some((member) => dependsOn(member, name)),
  );
  if (manager !== undefined) {
    throw new UserError(
      `${manager} manages the hooks here, and init cannot edit its settings; nothing was changed`,
      [
        'Add these commands to them, each as the first of its hook:',
        ...HOOKS.map((hook) => `  ${hook}: . node_modules/${NAME}/hooks/${hook}`),
      ],
    );
  }
  const preCommitInstalled = ['pre-commit', ...HOOKS].some((hook) =>
    isPreCommits(join(defaultHooksFolder(repo), hook)),
  );
  const usesPreCommit =
    preCommitInstalled || existsSync(join(repo.root, '.pre-commit-config.yaml'));
  return !usesPreCommit || setsUpHooks(project, repo.root);
}

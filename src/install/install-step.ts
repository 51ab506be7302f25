// What `gitpeek-check husky` does at each install of the project. It changes no committed file.
import { join } from 'node:path';
import { readIfPossible } from '../support/files';
import { blockIn } from './block';
import { planCloneHooks } from './configured-hooks';
import { namesIn } from './disk';
import { activeHooksFolder, activeHuskyFolder, defaultHooksFolder } from './hooks-folder';
import { bringsHusky, guardStubs, hasTeamHooks, switchHuskyOn } from './husky';
import { keepCopy, keptCopy } from './kept-copy';
import { hasLefthookJobs, lefthookConfig } from './lefthook';
import { othersAmongDispatchers, planAfterMigration } from './migration';
import { planNative, shareHusky8 } from './native';
import { isStepEarly } from './package-script';
import { Plan } from './plan';
import { findProject, type Project } from './project';
import { isHidden } from './sparse';
import type { WorkTree } from './work-tree';

export async function planInstallStep(repo: WorkTree, folder: string): Promise<Plan> {
  const project = findProject(repo);
  if (project && !(await belongsHere(repo, project, folder))) {
    const plan = new Plan(repo);
    plan.notes.push(
      `no hooks were installed, since this package was not set up for the repository ${repo.root}`,
    );
    return plan;
  }
  // Only the stubs could call those hooks after a migration, and husky is about to rewrite them.
  const waiting = project && isStepEarly(project) ? othersAmongDispatchers(repo) : [];
  if (waiting.length > 0 && activeHuskyFolder(repo) !== undefined) {
    const plan = new Plan(repo);
    keepCopy(plan, keptCopy(repo));
    plan.notes.push(
      `the hooks of version 0.1 stay, so that another tool's ${waiting.join(', ')} keeps running; run \`gitpeek-check init\` to upgrade them`,
    );
    return plan;
  }
  return planAfterMigration(repo, async (plan) => {
    keepCopy(plan, keptCopy(repo));
    await planHooks(plan, project, folder);
    await planCloneHooks(plan, project);
  });
}

async function planHooks(plan: Plan, project: Project | undefined, folder: string): Promise<void> {
  const { repo } = plan;
  const active = activeHuskyFolder(repo);
  const isEarly = project !== undefined && isStepEarly(project);
  if (isEarly) {
    plan.notes.push(
      'this step runs before the project sets up its hooks, so older branches may be unguarded; run `gitpeek-check init` to move it',
    );
  }
  if ((!project || bringsHusky(repo, project)) && (await usesHusky(repo, folder))) {
    switchHuskyOn(plan, folder);
    await guardStubs(plan, project, folder);
  } else if (active !== undefined) {
    await guardStubs(plan, project, active);
  } else if (activeHooksFolder(repo) !== defaultHooksFolder(repo)) {
    await shareHusky8(plan, activeHooksFolder(repo));
  } else if (!isEarly && !hasLefthookJobs(repo.root)) {
    // The project's script has left husky off, or the team has left it.
    await planNative(plan, project, defaultHooksFolder(repo));
  }
}

/** A team has left husky once its folder is gone, or has only our hooks while lefthook has theirs. */
async function usesHusky(repo: WorkTree, folder: string): Promise<boolean> {
  if (await isHidden(repo, folder)) return true;
  if (lefthookConfig(repo.root) !== undefined) return hasTeamHooks(folder);
  return namesIn(folder).some((name) => name !== '_');
}

/** A copy of a project may lie inside another repository. Its block then looks in the wrong place. */
async function belongsHere(repo: WorkTree, project: Project, folder: string): Promise<boolean> {
  if (project.folder === repo.root) return true;
  const block = blockIn(readIfPossible(join(folder, 'pre-push')) ?? '');
  if (block.includes('node_modules') && project.location) return block.includes(project.location);
  return (await repo.git.text(['--literal-pathspecs', 'ls-files', '--', project.path])) !== '';
}

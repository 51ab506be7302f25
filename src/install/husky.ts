import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runProcess } from '../git/process';
import { UserError } from '../support/errors';
import { readIfPossible } from '../support/files';
import { binPath } from '../support/self';
import { blockIn } from './block';
import { posixRelative } from './disk';
import { planDispatchers } from './dispatchers';
import { guardBlock, HOOKS } from './hook-blocks';
import { addToScript, earlierHooks, removeFromHook } from './hook-files';
import { activeHuskyFolder, defaultHooksFolder } from './hooks-folder';
import { keepCopy, keptCopy } from './kept-copy';
import { keepLineFeeds } from './line-endings';
import { addInstallStep, setsUpHooks } from './package-script';
import { Plan, type WorkTree } from './plan';
import { findProject, type Project } from './project';
import { isLeftOut } from './sparse';

export async function planHusky(
  plan: Plan,
  project: Project | undefined,
  folder: string,
): Promise<void> {
  const { repo } = plan;
  const own = defaultHooksFolder(repo);
  if (!(await isLeftOut(plan, folder))) {
    for (const hook of HOOKS) {
      addToScript(plan, join(folder, hook), guardBlock(hook, project?.location));
    }
    keepLineFeeds(plan, folder, HOOKS);
  }
  // What `init --native` has left.
  for (const hook of HOOKS) removeFromHook(plan, join(own, hook));
  if (project) addInstallStep(plan, project, folder);

  const displaces = project !== undefined && !setsUpHooks(project, repo.root);
  if (activeHuskyFolder(repo) !== folder) {
    switchHuskyOn(plan, folder);
    const earlier = earlierHooks(repo);
    if (displaces && earlier.length > 0) {
      plan.notes.push(`Your hooks in ${plan.show(own)} keep running: ${earlier.join(', ')}.`);
    }
  }
  planDispatchers(plan, project?.location, displaces);
}

/** What a colleague's install does. It changes no file that is committed. */
export async function planInstall(repo: WorkTree, folder: string): Promise<Plan> {
  const plan = new Plan(repo);
  const project = findProject(repo.root);
  if (project && !(await belongsHere(repo, project, folder))) {
    plan.notes.push(
      `no hooks were installed, since this package was not set up for the repository ${repo.root}`,
    );
    return plan;
  }
  // A project that runs husky by itself also decides when, and which version.
  const displaces = !(project && setsUpHooks(project, repo.root));
  if (displaces) switchHuskyOn(plan, folder);
  keepCopy(plan, keptCopy(repo));
  planDispatchers(plan, project?.location, displaces);
  return plan;
}

/** A copy of a project may lie inside another repository. Its block then looks in the wrong place. */
async function belongsHere(repo: WorkTree, project: Project, folder: string): Promise<boolean> {
  if (project.folder === repo.root) return true;
  const block = blockIn(readIfPossible(join(folder, 'pre-push')) ?? '');
  if (block.includes('node_modules') && project.location) return block.includes(project.location);
  return (await repo.git.text(['--literal-pathspecs', 'ls-files', '--', project.path])) !== '';
}

function switchHuskyOn(plan: Plan, folder: string): void {
  const { root, commonDir } = plan.repo;
  const stubs = join(folder, '_');
  const args = [huskyProgram(), posixRelative(root, folder)];
  plan.add(`switch husky on in ${plan.show(folder)}`, [stubs, commonDir], async () => {
    let output = '';
    const { exitCode, stderr } = await runProcess(process.execPath, args, {
      cwd: root,
      env: { HUSKY: undefined },
      silenceMs: 60_000,
      onStdout: (chunk) => (output += chunk.toString()),
    });
    // Husky reports most failures by printing them and exiting 0.
    if (exitCode !== 0 || output !== '') {
      throw new UserError(
        `husky could not be switched on: ${output || (/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr)}`,
      );
    }
  });
}

/** The husky that this package depends on. Under pnpm and Yarn, the project cannot run it by name. */
function huskyProgram(): string {
  try {
    return join(dirname(createRequire(binPath()).resolve('husky')), 'bin.js');
  } catch {
    throw new UserError(
      'husky, a dependency of gitpeek-check, is not installed; nothing was changed',
      ['Install gitpeek-check with a package manager, or use init --native.'],
    );
  }
}

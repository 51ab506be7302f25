import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { UserError } from '../support/errors';
import { readIfPossible } from '../support/files';
import { binPath } from '../support/self';
import { lstatIfPresent, namesIn, posixRelative, writeBytes } from './disk';
import { folderBeforeHusky, ownHooksPath, REPLACED_HOOKS_PATH } from './earlier-hooks';
import { guardBlock, HOOKS } from './hook-blocks';
import {
  addToScript,
  EXECUTABLE,
  hasOtherCommands,
  otherHooksIn,
  removeFromHook,
} from './hook-files';
import {
  activeHooksFolder,
  activeHuskyFolder,
  defaultHooksFolder,
  hooksPaths,
} from './hooks-folder';
import { keepLineFeeds } from './line-endings';
import { addInstallStep, setsUpHooks } from './package-script';
import type { Plan } from './plan';
import type { Project } from './project';
import { isLeftOut } from './sparse';
import {
  HUSKY_HOOKS,
  HUSKY_STUB,
  isHuskyStub,
  planStubs,
  removeCallOfHusky,
  stubsForward,
} from './stubs';
import type { WorkTree } from './work-tree';

/** What `init` does in a project that has husky 9, or gets it now. */
export async function planHusky(
  plan: Plan,
  project: Project | undefined,
  folder: string,
): Promise<void> {
  const { repo } = plan;
  if (!(await isLeftOut(plan, folder))) {
    for (const hook of HOOKS) {
      addToScript(plan, join(folder, hook), guardBlock(hook, project?.location));
    }
    keepLineFeeds(plan, folder, HOOKS);
  }
  // What `init --native` has left.
  for (const hook of HOOKS) removeFromHook(plan, join(defaultHooksFolder(repo), hook));
  if (project) addInstallStep(plan, project, folder);

  if (bringsHusky(repo, project) && activeHuskyFolder(repo) !== folder) {
    const { path } = folderBeforeHusky(repo, folder);
    const hooks = otherHooksIn(path).join(', ');
    if (hooks) plan.notes.push(`Your hooks in ${plan.show(path)} keep running: ${hooks}.`);
  }
  switchHuskyOn(plan, folder);
  await guardStubs(plan, project, folder);
}

/** Whether husky comes with us. A project that runs it by itself decides when, and which version. */
export function bringsHusky(repo: WorkTree, project: Project | undefined): boolean {
  // An older branch may have no package.json.
  return project ? !setsUpHooks(project, repo.root) : stubsForward(activeHooksFolder(repo));
}

export async function guardStubs(
  plan: Plan,
  project: Project | undefined,
  folder: string,
): Promise<void> {
  const { repo } = plan;
  const active = activeHuskyFolder(repo) === folder ? hooksPaths(repo).at(-1) : undefined;
  await planStubs(
    plan,
    { hooksPath: active ?? huskyHooksPath(repo.root, folder), location: project?.location },
    bringsHusky(repo, project) ? folderBeforeHusky(repo, folder) : undefined,
  );
}

/** The value that husky gives core.hooksPath. */
export function huskyHooksPath(root: string, folder: string): string {
  return posixRelative(root, join(folder, '_'));
}

export function hasTeamHooks(folder: string): boolean {
  return namesIn(folder).some((name) => name !== '_' && hasOtherCommands(join(folder, name)));
}

/** Writes what is missing of husky's files. Its own installer would overwrite other tools' hooks. */
export function switchHuskyOn(plan: Plan, folder: string): void {
  const { repo } = plan;
  const stubs = join(folder, '_');
  const isActive = activeHuskyFolder(repo) === folder;
  if (isActive && existsSync(join(stubs, 'h'))) return;

  const files = {
    '.gitignore': '*',
    h: huskyWrapper(),
    // Hooks that were written for husky 8 source this file.
    'husky.sh': '',
    ...Object.fromEntries(HUSKY_HOOKS.map((hook) => [hook, HUSKY_STUB])),
  };
  const replaced = ownHooksPath(repo, folder);
  if (replaced !== undefined) plan.set(REPLACED_HOOKS_PATH, replaced, 'local');
  plan.add(`switch husky on in ${plan.show(folder)}`, [stubs, repo.commonDir], async () => {
    for (const [name, bytes] of Object.entries(files)) {
      const path = join(stubs, name);
      const mode = bytes === HUSKY_STUB ? EXECUTABLE : undefined;
      if (!lstatIfPresent(path)) writeBytes(path, bytes, mode);
    }
    const hooksPath = huskyHooksPath(repo.root, folder);
    if (!isActive) await repo.git.text(['config', '--local', 'core.hooksPath', hooksPath]);
  });
}

/** Deletes husky's own files from a folder of stubs, but for the .gitignore. */
export function removeHuskyFiles(stubs: string): void {
  for (const name of namesIn(stubs)) {
    const path = join(stubs, name);
    if (['h', 'husky.sh'].includes(name) || isHuskyStub(readIfPossible(path) ?? '')) rmSync(path);
    else removeCallOfHusky(path);
  }
}

/** From the husky that this package depends on. The kept copy has none, but the project may. */
function huskyWrapper(): string {
  for (const start of [binPath(), join(process.cwd(), 'package.json')]) {
    try {
      return readFileSync(join(dirname(createRequire(start).resolve('husky')), 'husky'), 'latin1');
    } catch {
      continue;
    }
  }
  throw new UserError(
    'husky, a dependency of gitpeek-check, is not installed; nothing was changed',
    ["Install the project's dependencies, or use init --native."],
  );
}

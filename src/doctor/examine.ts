import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { forgetInheritedRepository } from '../git/repository';
import { Git } from '../git/run/runner';
import { HOOKS } from '../install/hook-blocks';
import { lefthookConfig } from '../install/lefthook';
import { openWorkTree, worktreeRoots, type WorkTree } from '../install/work-tree';
import { SELF, type Step } from '../model/hint';
import { messageOf } from '../support/errors';
import { examineDependency } from './dependency';
import { fix, type Diagnosis } from './diagnosis';
import { examineOtherBranches, examineSubmodules } from './gaps';
import { examineHook } from './hooks';
import { examineOtherHooks } from './other-hooks';
import { examinePolicy, examineReflogs, examineVersions } from './settings';

export interface Examination {
  root: string | undefined;
  diagnoses: Diagnosis[];
}

/** Whatever is wrong with a clone, the answer is a diagnosis. Only outside any repository is it an error. */
export async function examineClone(policyPath: string | undefined): Promise<Examination> {
  let repo: WorkTree;
  try {
    repo = await openWorkTree();
  } catch (error) {
    if (!isInWorkTree(process.cwd())) throw error;
    return { root: undefined, diagnoses: [cannotOpen(process.cwd(), 'error', error)] };
  }
  const roots = await worktreeRoots(repo).catch(() => [repo.root]);
  await forgetInheritedRepository();

  const diagnoses = [
    ...(await attempt('versions', () => examineVersions(repo))),
    examineReflogs(repo),
    ...(await attempt('other-hooks', () => examineOtherHooks(repo))),
    ...(await attempt('dependency', () => examineDependency(repo))),
  ];
  for (const root of roots) {
    const found = await examineWorktree(repo, root, policyPath);
    // Worktrees mostly have the same policy.
    diagnoses.push(
      ...found.filter((one) => !diagnoses.some(({ message }) => message === one.message)),
    );
  }
  diagnoses.push(...(await attempt('submodules', () => examineSubmodules(repo))));
  return { root: repo.root, diagnoses };
}

async function examineWorktree(
  repo: WorkTree,
  root: string,
  policyPath: string | undefined,
): Promise<Diagnosis[]> {
  let worktree: WorkTree;
  try {
    worktree = await openWorkTree(new Git({ cwd: root }));
  } catch (error) {
    // Nobody can push from there either, so it is no gap in the guard.
    return [{ ...cannotOpen(root, 'warn', error), hints: fix(['git', 'worktree', 'repair']) }];
  }
  // From here, init sees to every worktree. Only lefthook's jobs have to be put in each.
  const runsThere = root !== repo.root && lefthookConfig(root) !== undefined;
  const init: Step = [SELF, ...(runsThere ? ['-C', root] : []), 'init'];

  const diagnoses = [await examinePolicy(worktree, policyPath)];
  for (const hook of HOOKS) {
    diagnoses.push(...(await attempt(hook, () => examineHook(worktree, hook, init), 'error')));
  }
  // Where this branch is unguarded too, that has been said.
  if (diagnoses.some(({ check, level }) => check === 'pre-push' && level === 'error')) {
    return diagnoses;
  }
  return [
    ...diagnoses,
    ...(await attempt('other-branches', () => examineOtherBranches(worktree, init))),
  ];
}

function cannotOpen(folder: string, level: 'warn' | 'error', error: unknown): Diagnosis {
  const reason = messageOf(error);
  const advice = /not a git repository|does not point to a valid repository/i.test(reason)
    ? '; if its clone has moved, run `git worktree repair` in the clone'
    : '';
  const message = `pre-push and post-checkout cannot run in ${folder}: ${reason}${advice}`;
  return { check: 'repository', level, message };
}

/** One examination that fails does not keep the others from being heard. */
async function attempt(
  check: string,
  examine: () => Diagnosis[] | Promise<Diagnosis | Diagnosis[]>,
  level: 'warn' | 'error' = 'warn',
): Promise<Diagnosis[]> {
  try {
    return [await examine()].flat();
  } catch (error) {
    return [{ check, level, message: `${check} could not be examined: ${messageOf(error)}` }];
  }
}

function isInWorkTree(folder: string): boolean {
  if (existsSync(join(folder, '.git'))) return true;
  return dirname(folder) !== folder && isInWorkTree(dirname(folder));
}

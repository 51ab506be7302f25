// What the hooks do not cover, even where they work.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openRepository } from '../git/repository';
import { Git } from '../git/runner';
import { hasBlock } from '../install/block';
import { globalCommand } from '../install/global';
import { hasOtherCommands } from '../install/hook-files';
import {
  activeHooksFolder,
  defaultHooksFolder,
  hookChain,
  hooksIn,
  isDispatched,
  runsOwnHooksToo,
} from '../install/hooks-folder';
import { lefthookConfig, localConfig } from '../install/lefthook';
import { isCommitted } from '../install/native';
import type { WorkTree } from '../install/plan';
import { SELF, type Step } from '../model/hint';
import { unique } from '../support/collections';
import { readIfPossible } from '../support/files';
import { fix, type Diagnosis } from './diagnosis';

export async function examineOtherBranches(repo: WorkTree, init: Step): Promise<Diagnosis[]> {
  const lefthook = lefthookConfig(repo.root);
  const dependsOnBranch =
    lefthook === undefined
      ? isCommitted(repo, activeHooksFolder(repo))
      : !readIfPossible(localConfig(lefthook))?.includes('gitpeek-check');
  if (!dependsOnBranch || isDispatched(repo) || (await globalCommand(repo, 'pre-push'))) return [];
  const message = `the hooks of ${repo.root} are files of the branch, so a branch without them is not guarded`;
  return [{ check: 'other-branches', level: 'warn', message, hints: fix(init) }];
}

/** A submodule is a repository of its own, with hooks of its own. */
export async function examineSubmodules({ git, root }: WorkTree): Promise<Diagnosis[]> {
  if (!existsSync(join(root, '.gitmodules'))) return [];
  const listing = await git.text(
    ['submodule', 'foreach', '--quiet', '--recursive', 'printf "%s\\0" "$toplevel/$sm_path"'],
    // A broken .gitmodules says nothing about the guard.
    { exitCodes: [0, 1, 128] },
  );
  const diagnoses: Diagnosis[] = [];
  for (const path of listing.split('\0').filter(Boolean)) {
    const submodule = await openRepository(new Git({ cwd: path }));
    const isGuarded = hookChain(submodule, 'pre-push').some((file) =>
      hasBlock(readIfPossible(file)),
    );
    if (isGuarded || (await globalCommand(submodule, 'pre-push'))) continue;
    const message = `the submodule ${path} has no guard of its own`;
    diagnoses.push({
      check: 'submodules',
      level: 'info',
      message,
      hints: fix([SELF, '-C', path, 'init']),
    });
  }
  return diagnoses;
}

/** Other hooks that core.hooksPath has switched off. */
export function examineDisplacedHooks(repo: WorkTree): Diagnosis[] {
  const folders = unique([defaultHooksFolder(repo), activeHooksFolder(repo)]);
  return folders.flatMap((folder): Diagnosis[] => {
    const displaced = hooksIn(folder).filter((hook) => {
      const path = join(folder, hook);
      return !hookChain(repo, hook).includes(path) && hasOtherCommands(path);
    });
    if (displaced.length === 0) return [];
    const message = `core.hooksPath keeps these hooks in ${folder} from running: ${displaced.join(', ')}`;
    return [
      { check: 'other-hooks', level: 'warn', message: `${message}; ${advice(repo, folder)}` },
    ];
  });
}

function advice(repo: WorkTree, folder: string): string {
  const areForwarded =
    isDispatched(repo) && (folder === activeHooksFolder(repo) || runsOwnHooksToo(repo));
  return areForwarded ? 'run init again' : "call them from the project's hooks, or delete them";
}

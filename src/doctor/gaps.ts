// What the hooks do not cover, even where they work.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openRepository } from '../git/repository';
import { Git } from '../git/run/runner';
import { askVersion } from '../git/run/version';
import { hasBlock } from '../install/block';
import { configuredCommand, hasConfiguredHooks } from '../install/configured-hooks';
import { firstHook, hookChain } from '../install/hook-chain';
import { activeHuskyFolder, isCommitted } from '../install/hooks-folder';
import { lefthookConfig, localConfig } from '../install/lefthook';
import type { WorkTree } from '../install/work-tree';
import { SELF, type Step } from '../model/hint';
import { readIfPossible } from '../support/files';
import { fix, type Diagnosis } from './diagnosis';

export async function examineOtherBranches(repo: WorkTree, init: Step): Promise<Diagnosis[]> {
  if (!dependsOnBranch(repo) || (await configuredCommand(repo, 'pre-push'))) return [];
  const warning = { check: 'other-branches', level: 'warn' } as const;
  const message = `the hooks of ${repo.root} are files of the branch, so an older branch without them is not guarded`;
  const canInitHelp =
    (activeHuskyFolder(repo) ?? lefthookConfig(repo.root)) !== undefined ||
    hasConfiguredHooks(await askVersion(repo.git));
  return canInitHelp
    ? [{ ...warning, message, hints: fix(init) }]
    : [{ ...warning, message: `${message}; with Git 2.54 or later, init guards every branch` }];
}

function dependsOnBranch(repo: WorkTree): boolean {
  const first = firstHook(repo, 'pre-push');
  if (activeHuskyFolder(repo) !== undefined) {
    return isCommitted(repo, first) && !hasBlock(readIfPossible(first));
  }
  const lefthook = lefthookConfig(repo.root);
  if (lefthook === undefined || hasBlock(readIfPossible(first))) return isCommitted(repo, first);
  return !readIfPossible(localConfig(lefthook))?.includes('gitpeek-check');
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
      readIfPossible(file)?.includes('gitpeek-check'),
    );
    if (isGuarded || (await configuredCommand(submodule, 'pre-push'))) continue;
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

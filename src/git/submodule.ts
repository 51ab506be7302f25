import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from './repository';
import type { Git } from './run/runner';

/** Git inside a submodule, if it is checked out. */
export function submoduleGit({ git, root }: Repository, path: string): Git | undefined {
  const cwd = root && join(root, path);
  if (!cwd || !existsSync(join(cwd, '.git'))) return undefined;
  // A hook in a linked worktree inherits variables that name the outer repository.
  const env = { GIT_DIR: '.git', GIT_WORK_TREE: undefined, GIT_COMMON_DIR: undefined };
  return git.with({ cwd, env, promisor: undefined });
}

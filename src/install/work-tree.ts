import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GitConfig } from '../git/config';
import { openRepository, type Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { listWorktrees } from '../git/work-tree/worktrees';
import { UserError } from '../support/errors';
import { readIfPossible } from '../support/files';
import { isInside } from './disk';

export interface WorkTree extends Repository {
  root: string;
  /** What the clone's own configuration file sets. */
  localConfig: GitConfig;
}

export async function openWorkTree(git?: Git): Promise<WorkTree> {
  const repo = await openRepository(git);
  if (repo.root === undefined) throw new UserError('this command needs a work tree; run it in one');
  const listing = await repo.git.text(['config', '--local', '--list', '-z']);
  return { ...repo, root: repo.root, localConfig: new GitConfig(listing) };
}

/** The top of each work tree of this clone. A copy of a clone also lists those of its original. */
export async function worktreeRoots({ git, root, commonDir }: WorkTree): Promise<string[]> {
  const isOurs = (path: string): boolean => {
    const link = /^gitdir: (.*)/.exec(readIfPossible(join(path, '.git')) ?? '')?.[1];
    const gitDir = resolve(path, link ?? '.git');
    // The link of a worktree leads nowhere once its clone has moved.
    return !existsSync(gitDir) || isInside(realpathSync(commonDir), realpathSync(gitDir));
  };
  const paths = (await listWorktrees(git)).map(({ path }) => path);
  return paths.filter((path) => path === root || isOurs(path));
}

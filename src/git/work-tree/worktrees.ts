import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { unique } from '../../support/collections';
import type { Git } from '../run/runner';

export interface Worktree {
  path: string;
}

/** The work trees that are on disk now. */
export async function listWorktrees(git: Git): Promise<Worktree[]> {
  const [listing, top] = await Promise.all([
    git.text(['worktree', 'list', '--porcelain', '-z']),
    git.text(['rev-parse', '--show-toplevel']),
  ]);
  const listed = listing.split('\0').flatMap((field) => /^worktree (.*)/s.exec(field)?.[1] ?? []);
  // For a bare repository or a submodule, Git lists the Git directory in the place of a work tree.
  const paths = [top, ...listed]
    .map((path) => resolve(path))
    .filter((path) => existsSync(resolve(path, '.git')));
  return unique(paths).map((path) => ({ path }));
}

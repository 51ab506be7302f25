import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../support/errors';
import type { GitConfig } from './config';
import { GitError } from './run/errors';
import type { Git } from './run/runner';

export interface Location {
  /** The top of the work tree; a bare repository has none. */
  root: string | undefined;
  gitDir: string;
  /** The Git directory that all worktrees share. */
  commonDir: string;
  objectsDir: string;
  shallow: boolean;
}

const RELOCATING_VARIABLES = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_COMMON_DIR',
  'GIT_OBJECT_DIRECTORY',
  'GIT_SHALLOW_FILE',
];

/** Recognises the top of an ordinary clone, where hooks start, without asking Git. */
export function plainLocation(folder: string): Location | undefined {
  const gitDir = join(folder, '.git');
  const isPlain =
    RELOCATING_VARIABLES.every((name) => process.env[name] === undefined) &&
    lstatSync(gitDir, { throwIfNoEntry: false })?.isDirectory() &&
    ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(gitDir, name))) &&
    !existsSync(join(gitDir, 'commondir'));
  if (!isPlain) return undefined;
  return {
    root: folder,
    gitDir,
    commonDir: gitDir,
    objectsDir: join(gitDir, 'objects'),
    shallow: existsSync(join(gitDir, 'shallow')),
  };
}

/** Whether Git agrees with `plainLocation`. */
export function confirmsPlain(config: GitConfig): boolean {
  return (
    config.flag('core.bare') === false &&
    // Only a repository that Git has accepted sets this.
    config.get('core.repositoryformatversion') !== undefined &&
    config.get('core.worktree') === undefined
  );
}

export async function askLocation(git: Git): Promise<Location> {
  const questions = [
    '--is-shallow-repository',
    '--path-format=absolute',
    '--git-dir',
    '--git-common-dir',
    '--git-path',
    'objects',
  ];
  try {
    // Asking for the top of the work tree fails where there is none.
    const [shallow, gitDir = '', commonDir = '', objectsDir = '', root] = await git
      .lines(['rev-parse', ...questions, '--show-toplevel'])
      .catch(() => git.lines(['rev-parse', ...questions]));
    return {
      root: root && resolve(root),
      gitDir: resolve(gitDir),
      commonDir: resolve(commonDir),
      objectsDir: resolve(objectsDir),
      shallow: shallow === 'true',
    };
  } catch (error) {
    const isOutside = error instanceof GitError && error.reason.startsWith('not a git repository');
    throw isOutside ? new UserError(`not a Git repository: ${git.directory}`) : error;
  }
}

export function hasLinkedWorktrees({ commonDir }: Location): boolean {
  return existsSync(join(commonDir, 'worktrees'));
}

/** The Git directory of each worktree, the main one first. */
export function worktreeGitDirs(commonDir: string): string[] {
  const linked = join(commonDir, 'worktrees');
  const names = existsSync(linked) ? readdirSync(linked) : [];
  return [commonDir, ...names.map((name) => join(linked, name))];
}

// Git runs the hooks of one folder only. Where it is we who bring husky in, its stubs forward to the
// folder that Git used before.
import { basename } from 'node:path';
import type { Repository } from '../git/repository';
import { shellWord } from '../report/safe';
import { statePath } from '../state/store';
import { defaultHooksFolder, hooksPaths, resolveHooksPath } from './hooks-folder';
import type { WorkTree } from './work-tree';

/** Keeps the clone's own core.hooksPath while husky's is in its place. */
export const REPLACED_HOOKS_PATH = 'gitpeek.replacedHooksPath';

export interface EarlierFolder {
  path: string;
  /** The path as sh text, which holds wherever the clone is. */
  word: string;
  /** The value of core.hooksPath that named it. */
  hooksPath?: string;
}

/** The clone's own core.hooksPath, unless it is husky's, or else the one that husky's replaced. */
export function ownHooksPath(repo: WorkTree, husky: string): string | undefined {
  const current = repo.localConfig.get('core.hookspath');
  return current !== undefined && !isHuskys(repo, husky, current)
    ? current
    : repo.localConfig.get(REPLACED_HOOKS_PATH.toLowerCase());
}

/** The folder whose hooks Git would run without husky. */
export function folderBeforeHusky(repo: WorkTree, husky: string): EarlierFolder {
  const hooksPath =
    ownHooksPath(repo, husky) ?? hooksPaths(repo).findLast((path) => !isHuskys(repo, husky, path));
  return earlierFolder(repo, hooksPath);
}

/** Holds hooks that other tools wrote among the dispatchers of version 0.1, and that fit nowhere else. */
export function movedHooksFolder(repo: Repository): EarlierFolder {
  return { path: statePath(repo, 'moved-hooks'), word: '"$gitpeek_git"/gitpeek/moved-hooks' };
}

/** Every folder that a stub may forward to. */
export function possibleEarlierFolders(repo: Repository): EarlierFolder[] {
  const configured = [...hooksPaths(repo), ...repo.config.all(REPLACED_HOOKS_PATH.toLowerCase())];
  return [
    ...[undefined, ...configured].map((hooksPath) => earlierFolder(repo, hooksPath)),
    movedHooksFolder(repo),
    // As the first release spelt it.
    { path: defaultHooksFolder(repo), word: '"$(git rev-parse --git-common-dir)"/hooks' },
  ];
}

function earlierFolder(repo: Repository, hooksPath: string | undefined): EarlierFolder {
  const path = resolveHooksPath(repo, hooksPath);
  if (hooksPath === undefined) return { path, word: '"$gitpeek_git"/hooks' };
  const word = hooksPath.startsWith('~/')
    ? `"$HOME"${shellWord(hooksPath.slice(1))}`
    : shellWord(hooksPath);
  return { path, word, hooksPath };
}

/** Husky 9 names its `_`, and husky 8 the committed folder itself. */
function isHuskys(repo: Repository, husky: string, hooksPath: string): boolean {
  const folder = resolveHooksPath(repo, hooksPath);
  return basename(folder) === '_' || folder === husky;
}

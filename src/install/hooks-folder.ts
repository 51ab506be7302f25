import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Repository } from '../git/repository';
import { isExecutable } from '../git/run/program';
import { UserError } from '../support/errors';
import { isInside, namesIn, nearestExisting } from './disk';
import type { WorkTree } from './work-tree';

const HOOK_NAME = /^(pre|post|commit|applypatch|prepare|reference|push|sendemail|p4)-[a-z-]+$/;

export function defaultHooksFolder({ commonDir }: Repository): string {
  return join(commonDir, 'hooks');
}

/** Whether this is the core.hooksPath with which version 0.1 overrode the user's. */
export function isDispatchersPath(hooksPath: string | undefined): boolean {
  return hooksPath?.endsWith('gitpeek/hooks') ?? false;
}

/** Each core.hooksPath that the user or a hook manager has set. The last one counts. */
export function hooksPaths({ config }: Repository): string[] {
  return config.all('core.hookspath').filter((path) => !isDispatchersPath(path));
}

/** The folder that a value of core.hooksPath stands for; with no value, Git's own. */
export function resolveHooksPath(repo: Repository, hooksPath: string | undefined): string {
  if (hooksPath === undefined) return defaultHooksFolder(repo);
  return resolve(repo.root ?? repo.gitDir, hooksPath.replace(/^~(?=\/|$)/, homedir()));
}

export function activeHooksFolder(repo: Repository): string {
  return resolveHooksPath(repo, hooksPaths(repo).at(-1));
}

/** The committed folder, if Git runs the stubs in the `_` that husky 9 generates inside it. */
export function activeHuskyFolder(repo: Repository): string | undefined {
  const folder = activeHooksFolder(repo);
  return basename(folder) === '_' ? dirname(folder) : undefined;
}

/** The names of the hooks in a folder that Git could run. */
export function hooksIn(folder: string): string[] {
  return namesIn(folder).filter((name) => isHookName(name) && isExecutable(join(folder, name)));
}

export function isHookName(name: string): boolean {
  return HOOK_NAME.test(name);
}

export function isCommitted({ root, commonDir }: WorkTree, folder: string): boolean {
  return isInside(root, folder) && !isInside(commonDir, folder);
}

/** Whether the folder lies outside this repository, by its path or through a link. */
export function isShared({ root, commonDir }: WorkTree, folder: string): boolean {
  const existing = nearestExisting(folder);
  try {
    const real = join(realpathSync(existing), relative(existing, folder));
    return ![root, commonDir].some((own) => isInside(realpathSync(own), real));
  } catch {
    throw new UserError(`${existing} is a link that leads nowhere; nothing was changed`);
  }
}

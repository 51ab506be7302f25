import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Repository } from '../git/repository';
import { statePath } from '../state/store';
import { readIfPossible } from '../support/files';
import { isExecutable } from './disk';

const HOOK_NAME = /^(pre|post|commit|applypatch|prepare|reference|push|sendemail|p4)-[a-z-]+$/;
const DISPATCHERS = 'gitpeek/hooks';

export function defaultHooksFolder({ commonDir }: Repository): string {
  return join(commonDir, 'hooks');
}

export function dispatchersFolder(repo: Repository): string {
  return statePath(repo, 'hooks');
}

/** While this file exists, the dispatchers run the hooks of Git's own folder as well. */
export function displacedMark(repo: Repository): string {
  return join(dispatchersFolder(repo), 'displaced');
}

export function isDispatched({ config }: Repository): boolean {
  return config.get('core.hookspath')?.endsWith(DISPATCHERS) ?? false;
}

export function runsOwnHooksToo(repo: Repository): boolean {
  return activeHuskyFolder(repo) !== undefined && existsSync(displacedMark(repo));
}

/** core.hooksPath as the user or their hook manager has set it. */
export function chosenHooksPath({ config }: Repository): string | undefined {
  return config.all('core.hookspath').findLast((path) => !path.endsWith(DISPATCHERS));
}

/** The folder of this work tree's hooks, whether Git runs them or the dispatchers do. */
export function activeHooksFolder(repo: Repository): string {
  const chosen = chosenHooksPath(repo);
  if (chosen === undefined) return defaultHooksFolder(repo);
  return resolve(repo.root ?? repo.gitDir, chosen.replace(/^~(?=\/|$)/, homedir()));
}

/** The user's own folder, if the hooks are in the `_` that husky 9 generates inside it. */
export function activeHuskyFolder(repo: Repository): string | undefined {
  const folder = activeHooksFolder(repo);
  return basename(folder) === '_' ? dirname(folder) : undefined;
}

/** The file that Git starts for a hook. */
export function firstHook(repo: Repository, hook: string): string {
  return join(isDispatched(repo) ? dispatchersFolder(repo) : activeHooksFolder(repo), hook);
}

/** The files that run for a hook, as far as can be told without running them. */
export function hookChain(repo: Repository, hook: string): string[] {
  const follow = (path: string): string[] => {
    if (!isExecutable(path)) return [];
    const text = readIfPossible(path) ?? '';
    const folder = dirname(path);
    const own = join(defaultHooksFolder(repo), hook);
    if (text.includes('# gitpeek-check dispatcher')) {
      const next = [...(runsOwnHooksToo(repo) ? [own] : []), join(activeHooksFolder(repo), hook)];
      return [path, ...next.filter((other) => other !== path).flatMap(follow)];
    }
    if (basename(folder) !== '_') {
      return [path, `${path}.legacy`, join(`${folder}-before-gitpeek`, hook)];
    }
    const husky = dirname(folder);
    const forwarded = text.includes('gitpeek_earlier') ? [own] : [];
    return [path, join(husky, hook), join(`${husky}-before-gitpeek`, hook), ...forwarded];
  };
  return follow(firstHook(repo, hook)).filter((path) => existsSync(path));
}

/** The names of the hooks in a folder that Git could run. */
export function hooksIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => HOOK_NAME.test(name) && isExecutable(join(folder, name)));
}

import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Repository } from '../git/repository';
import { isExecutable } from '../git/run/program';
import { readIfPossible } from '../support/files';
import { possibleEarlierFolders } from './earlier-hooks';
import { resolveHooksPath } from './hooks-folder';

/** The file that Git starts for a hook. */
export function firstHook(repo: Repository, hook: string): string {
  return join(resolveHooksPath(repo, repo.config.get('core.hookspath')), hook);
}

/** The files that run for a hook, as far as can be told without running them. */
export function hookChain(repo: Repository, hook: string): string[] {
  const first = firstHook(repo, hook);
  if (!isExecutable(first)) return [];
  const folder = dirname(first);
  const text = readIfPossible(first) ?? '';

  const forwarded = possibleEarlierFolders(repo)
    .filter(({ word }) => text.includes(`gitpeek_earlier=${word}/${hook}`))
    .map(({ path }) => join(path, hook))
    .filter(isExecutable);
  const callsHusky =
    basename(folder) === '_' && existsSync(join(folder, 'h')) && text.includes('/h"');
  const committed = callsHusky ? [join(dirname(folder), hook)] : [];
  return [first, ...forwarded, ...committed]
    .flatMap((path) => [path, `${path}.legacy`, join(`${dirname(path)}-before-gitpeek`, hook)])
    .filter((path) => existsSync(path) && statSync(path).isFile());
}

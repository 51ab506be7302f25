// Hooks in the work tree come and go with the branch. So Git is pointed at dispatchers in the Git
// directory, which run the guard and then whatever core.hooksPath would have run.
import { existsSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { unique } from '../support/collections';
import { asBytes, isExecutable, readBytes, writeBytes } from './disk';
import { guardBlock, HOOKS, template } from './hook-blocks';
import {
  activeHooksFolder,
  defaultHooksFolder,
  dispatchersFolder,
  displacedMark,
  hooksIn,
} from './hooks-folder';
import type { Plan } from './plan';

/** The hooks that husky runs. Git calls some of the others very often, so those wait until they exist. */
const USUAL_HOOKS = `applypatch-msg commit-msg post-applypatch post-checkout post-commit post-merge
  post-rewrite pre-applypatch pre-auto-gc pre-commit pre-merge-commit pre-push pre-rebase
  prepare-commit-msg`.split(/\s+/);

const INCLUDED = 'gitpeek/hooks/config';

/** With `displaces`, it is we who take core.hooksPath away from Git's own folder. */
export function planDispatchers(
  plan: Plan,
  location: string | undefined,
  displaces: boolean,
): void {
  const { repo } = plan;
  const folder = dispatchersFolder(repo);
  const existing = [defaultHooksFolder(repo), activeHooksFolder(repo)].flatMap(hooksIn);
  const files = Object.entries({
    ...Object.fromEntries(
      unique([...USUAL_HOOKS, ...existing]).map((hook) => [hook, template('dispatcher')]),
    ),
    ...Object.fromEntries(HOOKS.map((hook) => [`${hook}.guard`, guardBlock(hook, location)])),
    ...configFiles(repo.commonDir.replaceAll(sep, '/')),
  });
  const outdated = files.filter(
    ([name, bytes]) => readBytes(join(folder, name)) !== bytes || !isExecutable(join(folder, name)),
  );
  const mark = displacedMark(repo);
  const isIncluded = repo.config.all('include.path').includes(INCLUDED);
  if (outdated.length === 0 && isIncluded && existsSync(mark) === displaces) return;

  plan.add(`run the hooks through ${plan.show(folder)}, on every branch`, [folder], async () => {
    for (const [name, bytes] of outdated) writeBytes(join(folder, name), bytes, 0o755);
    if (displaces) writeBytes(mark, '');
    else rmSync(mark, { force: true });
    if (!isIncluded) await repo.git.text(['config', '--local', '--add', 'include.path', INCLUDED]);
  });
}

export function unplanDispatchers(plan: Plan): void {
  plan.unset('include.path', 'local', INCLUDED);
  plan.remove(dispatchersFolder(plan.repo));
}

/**
 * An included setting wins over the one that husky writes at each install. Only an absolute path suits
 * every worktree, and the relative one serves a clone that has been moved or copied.
 */
function configFiles(commonDir: string): Record<string, string> {
  const pattern = commonDir.replace(/[*[\\"\n]/g, '?');
  const escaped = commonDir.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
  return {
    config: asBytes(`[includeIf "gitdir:**/.git"]
	path = relative.config
[includeIf "gitdir:${pattern}"]
	path = absolute.config
[includeIf "gitdir:${pattern}/worktrees/"]
	path = absolute.config
`),
    'relative.config': '[core]\n\thooksPath = .git/gitpeek/hooks\n',
    'absolute.config': asBytes(`[core]\n\thooksPath = "${escaped}/gitpeek/hooks"\n`),
  };
}
